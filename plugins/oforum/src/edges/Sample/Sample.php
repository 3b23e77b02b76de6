<?php

declare( strict_types=1 );

namespace OForum\Sample;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Indexing\LookupStore;
use OForum\Lookup\ThreadStore;
use OForum\Replies\Replies;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;
use OForum\Storage\Thread;
use OForum\Threads\Solutions;
use OForum\Threads\Threads;

/**
 * A few rooms and threads to try a theme or a setting on.
 *
 * @internal
 */
final class Sample {
	private const MARK = 'of_sample';

	public function __construct(
		private Rooms $rooms,
		private Threads $threads,
		private Replies $replies,
		private Solutions $solutions,
		private ThreadStore $thread_store,
		private RoomStore $room_store,
		private LookupStore $lookup,
	) {}

	public function add( Viewer $admin ): void {
		if ( self::marked( 'of_thread' ) ) {
			throw new Failure( 'oforum_sample_exists', __( 'The sample content is there already.', 'oforum' ), 409 );
		}
		$general = $this->room( __( 'General', 'oforum' ), '💬', '#38BDF8', __( 'Say hello, and talk about anything.', 'oforum' ) );
		$help    = $this->room( __( 'Help', 'oforum' ), '🧭', '#22C55E', __( 'Ask here, and accept the answer that worked.', 'oforum' ) );
		$ideas   = $this->room( __( 'Ideas', 'oforum' ), '💡', '#F59E0B', __( 'What should come next?', 'oforum' ) );
		// The rooms that a viewer sees are read when it is made.
		$admin = Viewer::of( $admin->id );

		$welcome = __( 'Be kind, search before you ask, and report what does not belong here.', 'oforum' );
		$this->thread( $admin, $general, 'announcement', __( 'Welcome to the forum', 'oforum' ), $welcome );

		$invitation = __( 'Reply with a topic that deserves a room, and react to the ones you would join.', 'oforum' );
		$this->thread( $admin, $ideas, 'discussion', __( 'Which room is missing?', 'oforum' ), $invitation );

		$details  = __( 'I would rather not check every day.', 'oforum' );
		$question = $this->thread( $admin, $help, 'question', __( 'How do I hear about new replies?', 'oforum' ), $details );
		$answer   = $this->replies->create(
			array(
				'thread_id' => $question,
				'parent_id' => 0,
				'content'   => __( 'Press Follow on a thread or a room, and pick how often you want mail.', 'oforum' ),
			),
			$admin
		);
		$this->solutions->accept( $question, self::mark( $answer ), $admin );
	}

	/** Returns how many threads and rooms stay, because they hold a real post. */
	public function remove(): int {
		$kept = 0;
		foreach ( array( ...self::marked( 'of_thread' ), ...self::marked( 'of_room' ) ) as $id ) {
			$real = 'of_room' === get_post_type( $id )
				? $this->threads_and_sub_rooms( $id )
				: array_diff( $this->lookup->reply_ids( $id ), $this->lookup->reply_ids_with( $id, self::MARK ) );
			if ( $real ) {
				delete_post_meta( $id, self::MARK );
				++$kept;
			} else {
				wp_delete_post( $id, true );
			}
		}

		return $kept;
	}

	private function room( string $name, string $icon, string $color, string $description ): int {
		return self::mark( $this->rooms->save( null, compact( 'name', 'icon', 'color', 'description' ) )->id );
	}

	/** @param value-of<Thread::TYPES> $type */
	private function thread( Viewer $admin, int $room_id, string $type, string $title, string $content ): int {
		return self::mark( $this->threads->create( compact( 'room_id', 'type', 'title', 'content' ), $admin )->id );
	}

	private static function mark( int $id ): int {
		Posts::set_meta( $id, array( self::MARK => 1 ) );

		return $id;
	}

	/** @return list<int> */
	private static function marked( string $type ): array {
		return array_values(
			get_posts(
				array(
					'post_type'   => $type,
					'post_status' => array( 'publish', 'pending', 'trash' ),
					// phpcs:ignore WordPress.DB.SlowDBQuery -- The key is indexed, and few posts have it.
					'meta_key'    => self::MARK,
					'numberposts' => -1,
					'fields'      => 'ids',
				)
			)
		);
	}

	/** @return list<int> */
	private function threads_and_sub_rooms( int $room_id ): array {
		$sub_rooms = wp_list_filter( $this->room_store->all(), array( 'parent_id' => $room_id ) );

		return array( ...$this->thread_store->ids_in_room( $room_id, true ), ...array_keys( $sub_rooms ) );
	}
}
