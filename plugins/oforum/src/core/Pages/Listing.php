<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Lookup\ReplierStore;
use OForum\Lookup\ThreadStore;
use OForum\Members\Bylines;
use OForum\Rooms\Activity;
use OForum\Rooms\RoomViews;
use OForum\Storage\Posts;
use OForum\Storage\Room;
use OForum\Threads\ThreadRows;

/**
 * A page of threads and the rooms above it. They are loaded together, since both name posts and members.
 *
 * @internal
 * @phpstan-import-type Query from ThreadStore as ThreadQuery
 */
final class Listing {
	public function __construct( private ThreadStore $store, private ThreadRows $rows, private RoomViews $rooms, private Bylines $bylines ) {}

	/**
	 * @param ThreadQuery $query
	 * @param array<Room> $rooms None, or all that the query's threads can be in.
	 * @return array{threads: list<array<string, mixed>>, rooms: list<array<string, mixed>>, total: int}
	 */
	public function load( array $query, array $rooms, Viewer $viewer ): array {
		$activity = $rooms ? $this->rooms->activity( $rooms, $viewer ) : new Activity();
		// A guest sees just the threads that the rooms have counted.
		if ( $rooms && ! $viewer->id && ! ThreadStore::is_narrowed( $query ) ) {
			$threads = $this->store->page( $query, $viewer );
			$total   = isset( $query['room_id'] ) ? $activity->threads[ $query['room_id'] ] ?? 0 : array_sum( $activity->threads );
		} else {
			list( $threads, $total ) = $this->store->page_and_total( $query, $viewer );
		}

		Posts::many( array_column( array( ...$threads, ...$activity->latest ), 'id' ), false );
		ReplierStore::complete( $threads, $viewer );
		$pictured_ids = Bylines::ids_in( $threads );
		$authors      = $this->bylines->many( array( ...$pictured_ids, ...array_column( $activity->latest, 'last_author_id' ) ), $pictured_ids );

		return array(
			'threads' => array_values( $this->rows->with_authors( $threads, $authors, $viewer ) ),
			'rooms'   => $this->rooms->with_authors( $rooms, $activity, $authors ),
			'total'   => $total,
		);
	}
}
