<?php

declare( strict_types=1 );

namespace OForum\RoomRights;

use OForum\Access\Refusals;
use OForum\Access\Viewer;
use OForum\Storage\Room;
use OForum\Storage\Thread;

/**
 * Gives templates the reason to show in place of a button, and says when threads are private.
 *
 * @internal
 */
final class RightsOnPages {
	/**
	 * @param array<string, mixed> $args
	 * @return array<string, mixed>
	 */
	public static function add_to_room( array $args, Room $room, Viewer $viewer ): array {
		if ( self::needs_reason( $room->who_can_start, $viewer ) && ! $viewer->may_start( $room->id ) ) {
			$args['start_refusal'] = Refusals::to_start( $room )->getMessage();
		}
		if ( $room->private_threads ) {
			$args['privacy_note'] = __( 'Threads here are private: only their author and this room’s moderators see them.', 'oforum' );
		}

		return $args;
	}

	/**
	 * @param array<string, mixed> $args
	 * @return array<string, mixed>
	 */
	public static function add_to_thread( array $args, Thread $thread, Viewer $viewer ): array {
		$room = $viewer->rooms[ $thread->room_id ];
		if ( self::needs_reason( $room->who_can_reply, $viewer ) && ! $viewer->may_reply( $room->id ) ) {
			$args['reply_refusal'] = Refusals::to_reply( $room )->getMessage();
		}
		if ( $room->private_threads ) {
			$args['privacy_note'] = __( 'This thread is private: only its author and this room’s moderators see it.', 'oforum' );
		}

		return $args;
	}

	/**
	 * @param array<string, mixed> $account
	 * @return array<string, mixed>
	 */
	public static function add_to_account( array $account, Viewer $viewer ): array {
		foreach ( $viewer->rooms as $room ) {
			if ( $viewer->may_start( $room->id ) ) {
				return $account;
			}
		}

		return $viewer->is_banned ? $account : $account + array( 'start_refusal' => __( 'No room is open to new threads from you.', 'oforum' ) );
	}

	/**
	 * @param array<string, array<string, mixed>> $data
	 * @return array<string, array<string, mixed>>
	 */
	public static function add_to_scripts( array $data ): array {
		$viewer = is_user_logged_in() ? Viewer::current() : null;
		if ( $viewer?->is_staff ) {
			$data['oforumBoot']['moderates'] = $viewer->is_moderator ? 'forum' : $viewer->moderated_room_ids();
		}

		return $data;
	}

	/** A guest may turn out to be among the chosen, and is asked to sign in. A banned member is told of the ban. */
	private static function needs_reason( string $who, Viewer $viewer ): bool {
		return 'everyone' !== $who && ! $viewer->is_banned && ( $viewer->id || 'chosen' !== $who );
	}
}
