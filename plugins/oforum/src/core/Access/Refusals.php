<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Runtime\Failure;
use OForum\Storage\Room;

/**
 * Why someone may not write in a room. Pages and routes give the same reason.
 *
 * @internal
 */
final class Refusals {
	public static function to_start( Room $room ): Failure {
		$message = match ( $room->who_can_start ) {
			'moderators' => __( 'Only moderators start threads in this room.', 'oforum' ),
			'chosen' => __( 'Only certain roles and groups start threads in this room, and you are in none of them.', 'oforum' ),
			default => __( 'This room takes no new threads.', 'oforum' ),
		};

		return new Failure( 'oforum_cannot_start', $message, 403 );
	}

	public static function to_reply( Room $room ): Failure {
		$message = match ( $room->who_can_reply ) {
			'moderators' => __( 'Only moderators reply in this room.', 'oforum' ),
			'chosen' => __( 'Only certain roles and groups reply in this room, and you are in none of them.', 'oforum' ),
			default => __( 'This room takes no replies.', 'oforum' ),
		};

		return new Failure( 'oforum_cannot_reply', $message, 403 );
	}

	public static function to_delete_answered_thread(): Failure {
		return new Failure( 'oforum_thread_answered', __( 'Someone else has replied to this thread, so only a moderator can delete it.', 'oforum' ), 403 );
	}
}
