<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Indexing\Cascade;
use OForum\Lookup\ThreadStore;
use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use WP_Post;

/**
 * Deletes a room, and settles what becomes of its threads and sub-rooms.
 *
 * @internal
 */
final class RoomRemoval {
	public function __construct( private RoomStore $rooms, private ThreadStore $threads, private Cascade $cascade ) {}

	public static function is_room( mixed $post_id, WP_Post $post ): bool {
		return 'of_room' === $post->post_type;
	}

	/** @param int|null $move_to The room that gets its threads. */
	public function delete( int $id, ?int $move_to, bool $force, Viewer $viewer ): void {
		$room = Rooms::seen( $id, $viewer );
		if ( $move_to === $room->id ) {
			throw Failure::invalid( 'move_to', __( 'Pick another room to move the threads to.', 'oforum' ) );
		}

		if ( $move_to ) {
			$heir = Rooms::seen( $move_to, $viewer );
			if ( $room->private_threads && ! $heir->private_threads ) {
				$message = __( 'This room’s threads are private. Move them to another support desk, or turn off its private threads first.', 'oforum' );

				throw Failure::invalid( 'move_to', $message );
			}
			$this->cascade->move_threads( $room->id, $heir->id );
		}
		if ( ! $force && $this->threads->ids_in_room( $room->id, false ) ) {
			$message = __( 'This room still has threads. Move them to another room with move_to, or delete them too with force.', 'oforum' );

			throw new Failure( 'oforum_room_not_empty', $message, 409 );
		}

		$deadline = new Deadline();
		foreach ( $this->threads->ids_in_room( $room->id, true ) as $thread_id ) {
			if ( $deadline->passed() ) {
				$message = __( 'This room has too many threads to delete in one go. Delete it again to go on.', 'oforum' );

				throw new Failure( 'oforum_unfinished', $message, 503 );
			}
			wp_delete_post( $thread_id, true );
		}
		wp_delete_post( $room->id, true );
	}

	/** Core moves the sub-rooms of a deleted room to the top level. That must not open them to anyone new. */
	public function hand_down_visibility( int $room_id ): void {
		$rooms  = $this->rooms->all();
		$parent = $rooms[ $room_id ] ?? null;

		foreach ( $rooms as $room ) {
			$is_as_closed = 'public' === $parent?->visibility || ( 'members' === $parent?->visibility && 'public' !== $room->visibility );
			if ( $room->parent_id !== $room_id || $is_as_closed ) {
				continue;
			}
			// A room cannot ask for two things at once. It keeps whom both name; without any, or with a parent in the trash, administrators.
			$chosen = $parent->chosen_to_see ?? array();
			$chosen = 'role' === $room->visibility ? array_values( array_intersect( $room->chosen_to_see, $chosen ) ) : $chosen;
			Rights::restrict( $room, $parent->visibility ?? 'role', $chosen ? $chosen : array( 'role:administrator' ) );
		}
	}
}
