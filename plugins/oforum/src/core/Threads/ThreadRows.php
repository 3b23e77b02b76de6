<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Members\Bylines;
use OForum\Permalinks\Urls;
use OForum\Rooms\RoomViews;
use OForum\Runtime\Time;
use OForum\Storage\PostMeta;
use OForum\Storage\Posts;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * Threads as the pages list them: all but the opening post's text, reactions and actions.
 *
 * @internal
 */
final class ThreadRows {
	public function __construct( private RoomViews $rooms, private Urls $urls ) {}

	/**
	 * @param array<int, Thread>                                       $threads With the counts that this viewer is shown.
	 * @param array<int, array{id: int, name: string, label?: string}> $authors
	 * @return array<int, array<string, mixed>>
	 */
	public function with_authors( array $threads, array $authors, Viewer $viewer ): array {
		$posts   = Posts::many( array_keys( $threads ) );
		$threads = array_intersect_key( $threads, $posts );
		$rows    = array();

		Bylines::prepare_last_authors( $threads, $authors );
		foreach ( $threads as $id => $thread ) {
			$room = $viewer->rooms[ $thread->room_id ] ?? null;

			$rows[ $id ] = array(
				'id'            => $id,
				'status'        => State::status( $thread->state ),
				'shadow_banned' => $viewer->moderates( $thread->room_id ) && PostMeta::text( $id, State::SHADOW_META ),
				'url'           => $this->urls->post( $posts[ $id ], $id ),
				'author'        => Bylines::author_of( $id, $authors[ $thread->author_id ] ),
				'created_at'    => Time::iso( $thread->created_at ),
				'title'         => Text::decode( $posts[ $id ]->post_title ),
				'type'          => $thread->type,
				'room_id'       => $thread->room_id,
				'room'          => $room ? $this->rooms->link( $room ) : null,
				'sticky'        => $thread->sticky,
				'closed'        => $thread->closed,
				'solved'        => $thread->solution_id > 0,
				'solution_id'   => $thread->solution_id,
				'reply_count'   => $thread->reply_count,
				'views'         => $thread->views,
				'participants'  => self::participants( $thread, $authors ),
				'last_reply'    => $thread->reply_count ? array(
					'url'        => $this->urls->post( $posts[ $id ], $thread->last_post_id ),
					'author'     => Bylines::author_of( $thread->last_post_id, $authors[ $thread->last_author_id ] ),
					'created_at' => Time::iso( $thread->last_post_at ),
				) : null,
			);
		}

		/**
		 * Filters the rows of some threads, for features to add their fields of `Thread`.
		 *
		 * @internal
		 * @param array<int, array<string, mixed>> $rows
		 * @param array<int, Thread>               $threads The same threads.
		 */
		return apply_filters( 'of_thread_rows', $rows, $threads, $viewer );
	}

	/**
	 * @param array<int, array{id: int}> $authors
	 * @return list<array{id: int}>
	 */
	private static function participants( Thread $thread, array $authors ): array {
		$participants = array();
		foreach ( array( $thread->author_id, ...$thread->replier_ids ?? array() ) as $id ) {
			if ( $authors[ $id ]['id'] ) {
				$participants[] = $authors[ $id ];
			}
		}

		return $participants;
	}
}
