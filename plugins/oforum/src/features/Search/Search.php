<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Access\Viewer;
use OForum\Content\Spoilers;
use OForum\Content\Text;
use OForum\Members\Bylines;
use OForum\Permalinks\Urls;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;
use OForum\Storage\PostMeta;
use OForum\Storage\Posts;

/**
 * @internal
 * @phpstan-import-type SearchInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SearchOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type Filters from SearchStore
 */
final class Search {
	public function __construct( private SearchStore $store, private Bylines $bylines, private Urls $urls ) {}

	/**
	 * @param SearchInput $input
	 * @return SearchOutput
	 */
	public function run( array $input, Viewer $viewer ): array {
		$terms                = new Terms( $input['q'] );
		$filters              = self::filters( $input, $viewer );
		list( $hits, $total ) = match ( true ) {
			! $terms->words => array( array(), 0 ),
			'thread' === $input['group'] => $this->store->find_by_thread( $terms, $filters, $viewer, $input['page'], $input['per_page'] ),
			default => $this->store->find( $terms, $filters, $viewer, $input['page'], $input['per_page'] ),
		};

		$posts   = Posts::many( array_map( 'intval', array( ...array_column( $hits, 'post_id' ), ...array_column( $hits, 'thread_id' ) ) ), false );
		$authors = $this->bylines->many( array_map( 'intval', array_column( $hits, 'author_id' ) ) );
		$results = array();

		// For the names of imported guests.
		PostMeta::load( array_map( 'intval', array_column( wp_list_filter( $hits, array( 'author_id' => 0 ) ), 'post_id' ) ) );

		foreach ( $hits as $hit ) {
			$post   = $posts[ $hit['post_id'] ] ?? null;
			$thread = $posts[ $hit['thread_id'] ] ?? null;
			if ( $post && $thread ) {
				$results[] = array(
					'id'          => $post->ID,
					'type'        => $post->ID === $thread->ID ? 'thread' : 'reply',
					'title'       => Highlighter::mark( Text::decode( $thread->post_title ), $terms ),
					'excerpt'     => Highlighter::excerpt( Text::of_html( Spoilers::leave_out( $post->post_content ) ), $terms ),
					'url'         => $this->urls->post( $thread, $post->ID ),
					'date'        => Time::iso( (string) $hit['created_at'] ),
					'author'      => Bylines::author_of( $post->ID, $authors[ $hit['author_id'] ] )['name'],
					'thread_id'   => $thread->ID,
					'thread_type' => $hit['type'],
					'room'        => $viewer->rooms[ $hit['room_id'] ]->name,
				) + ( isset( $hit['matches'] ) ? array( 'other_matches' => (int) $hit['matches'] - 1 ) : array() );
			}
		}

		return array(
			'results'   => $results,
			'total'     => $total,
			'max_pages' => (int) ceil( $total / $input['per_page'] ),
		);
	}

	/**
	 * @param SearchInput $input
	 * @return Filters
	 */
	private static function filters( array $input, Viewer $viewer ): array {
		$room_id = $input['room_id'] ?? 0;

		return array(
			'room_ids'    => $room_id ? array( $room_id, ...array_keys( wp_list_filter( $viewer->rooms, array( 'parent_id' => $room_id ) ) ) ) : array(),
			'thread_type' => $input['thread_type'] ?? '',
			'thread_id'   => $input['thread_id'] ?? 0,
			'author_id'   => $input['author_id'] ?? 0,
			'from'        => self::moment( 'date_from', $input['date_from'] ?? '', '00:00:00' ),
			'until'       => self::moment( 'date_to', $input['date_to'] ?? '', '23:59:59' ),
		);
	}

	private static function moment( string $field, string $day, string $time ): string {
		if ( '' !== $day && ! checkdate( (int) substr( $day, 5, 2 ), (int) substr( $day, 8, 2 ), (int) substr( $day, 0, 4 ) ) ) {
			/* translators: %s: a date. */
			throw Failure::invalid( $field, sprintf( __( '%s is not a day of the calendar. Check the month and the day.', 'oforum' ), $day ) );
		}

		return '' === $day ? '' : get_gmt_from_date( "{$day} {$time}" );
	}
}
