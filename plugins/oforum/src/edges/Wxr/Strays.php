<?php

declare( strict_types=1 );

namespace OForum\Wxr;

use OForum\Access\RoomStore;
use OForum\Rooms\Rooms;
use OForum\Storage\Posts;

/**
 * A place for imported posts whose own is unknown. Nobody knows who could see them, so only administrators do.
 *
 * @internal
 */
final class Strays {
	private const ROOM_OPTION = 'oforum_stray_room_id';

	public function __construct( private RoomStore $store, private Rooms $rooms, private NewIds $ids ) {}

	public function room(): int {
		$room = $this->store->all()[ (int) get_option( self::ROOM_OPTION ) ] ?? null;
		// An administrator may have opened the last one.
		if ( $room && array( 'role:administrator' ) === $room->chosen_to_see && ! $room->moderator_ids ) {
			return $room->id;
		}

		$why  = __( 'The import did not have the room or thread of these posts. Only administrators see them until they are moved.', 'oforum' );
		$room = $this->rooms->save(
			null,
			array(
				'name'          => __( 'Imported without a room', 'oforum' ),
				'description'   => $why,
				'visibility'    => 'role',
				'required_role' => 'administrator',
			)
		);
		update_option( self::ROOM_OPTION, $room->id, false );

		return $room->id;
	}

	/** One for each missing thread, so that its replies stay together and can be merged into it later. */
	public function thread( string $site, int $old_id ): int {
		$thread = $this->ids->find( $site, $old_id, 'of_thread', 'stray' );
		if ( $thread && (int) get_post_meta( $thread->ID, 'of_thread_room_id', true ) === $this->room() ) {
			return $thread->ID;
		}

		$id = Posts::save(
			array(
				'post_type'    => 'of_thread',
				'post_status'  => 'publish',
				/* translators: %d: a thread's id on another site. */
				'post_title'   => sprintf( __( 'Replies to missing thread %d', 'oforum' ), $old_id ),
				'post_content' => __( 'These replies were imported without their thread. Import it, then merge this thread into it.', 'oforum' ),
				'meta_input'   => array( 'of_thread_room_id' => $this->room() ),
			)
		);
		$this->ids->add( $site, $old_id, $id, 'stray' );

		return $id;
	}
}
