<?php

declare( strict_types=1 );

namespace OForum\Analytics;

use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\Rooms\RoomViews;
use OForum\Runtime\Time;
use OForum\Storage\Posts;

/**
 * @internal
 * @phpstan-import-type GetAnalyticsInput from \OForum\Runtime\Shapes
 * @phpstan-import-type GetAnalyticsOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type RoomLinkShape from \OForum\Runtime\Shapes
 */
final class AnalyticsRoutes {
	private const TOP = 10;

	public function __construct( private AnalyticsStore $store, private Members $members, private RoomViews $rooms ) {}

	/**
	 * @param GetAnalyticsInput $input
	 * @return GetAnalyticsOutput
	 */
	public function get( array $input ): array {
		$calendar = new Calendar( $input['days'] );
		$since    = $calendar->since();
		$calendar->add( $this->store->by_quarter_hour( $since ) );

		$authors = array_filter( $this->store->by_member( $since ), static fn( array $row ): bool => (bool) $row['name'] );
		$top     = array_slice( $authors, 0, self::TOP );
		$members = $this->members->named_in( $top, 'name' );

		list( $unanswered, $unanswered_count ) = $this->store->unanswered( self::TOP );
		Posts::many( array_map( 'intval', array_column( $unanswered, 'thread_id' ) ), false );

		return array(
			'timezone'            => wp_timezone_string(),
			'threads'             => array_sum( array_column( $calendar->days, 'threads' ) ),
			'replies'             => array_sum( array_column( $calendar->days, 'replies' ) ),
			'active_members'      => count( $authors ),
			'first_reply_seconds' => self::median( $this->store->first_reply_seconds( $since ) ),
			'per_day'             => array_values( $calendar->days ),
			'per_hour'            => $calendar->per_hour(),
			'top_members'         => array_map(
				static fn( array $row ): array => array(
					'member' => $members[ $row['name'] ],
					'posts'  => (int) $row['threads'] + (int) $row['replies'],
				),
				$top
			),
			'rooms'               => $this->by_room( $since ),
			'unanswered_count'    => $unanswered_count,
			'unanswered'          => array_map(
				static fn( array $row ): array => array(
					'id'         => (int) $row['thread_id'],
					'title'      => Posts::title( (int) $row['thread_id'] ),
					'url'        => (string) get_permalink( (int) $row['thread_id'] ),
					'created_at' => Time::iso( (string) $row['created_at'] ),
				),
				$unanswered
			),
		);
	}

	/** @return list<array{room: RoomLinkShape, threads: int, replies: int}> The busiest first. */
	private function by_room( string $since ): array {
		$rooms   = Viewer::current()->rooms;
		$counts  = array_intersect_key( array_column( $this->store->by_room( $since ), null, 'name' ), $rooms );
		$figures = array();
		foreach ( array_keys( $counts + $rooms ) as $id ) {
			$figures[] = array(
				'room'    => $this->rooms->link( $rooms[ $id ] ),
				'threads' => (int) ( $counts[ $id ]['threads'] ?? 0 ),
				'replies' => (int) ( $counts[ $id ]['replies'] ?? 0 ),
			);
		}

		return $figures;
	}

	/** @param list<int> $values */
	private static function median( array $values ): ?int {
		sort( $values );
		$count = count( $values );

		return $values ? intdiv( $values[ intdiv( $count - 1, 2 ) ] + $values[ intdiv( $count, 2 ) ], 2 ) : null;
	}
}
