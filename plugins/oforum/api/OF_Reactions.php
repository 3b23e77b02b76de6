<?php

declare( strict_types=1 );

use OForum\Access\Viewer;
use OForum\Api\Call;
use OForum\Reactions\Reactions;
use OForum\Reactions\ReactionViews;
use OForum\Runtime\Services;

/** For an opening post, give the thread's id as `$reply_id`. */
final class OF_Reactions {
	/** @return array{action: string, counts: array<int>}|WP_Error */
	public static function toggle( int $user_id, int $reply_id, string $emoji ): array|WP_Error {
		$thread_id = 'of_thread' === get_post_type( $reply_id ) ? $reply_id : null;
		$reactions = Services::get( Reactions::class );

		return Call::attempt( static fn(): array => $reactions->toggle( Viewer::of( $user_id ), $thread_id ? null : $reply_id, $thread_id, $emoji ) );
	}

	/** @return array<string, int> */
	public static function get_counts( int $reply_id ): array {
		return Services::get( ReactionViews::class )->of( array( $reply_id ), get_current_user_id() )[ $reply_id ]['counts'] ?? array();
	}

	/** @return list<string> */
	public static function get_user_reactions( int $user_id, int $reply_id ): array {
		return Services::get( ReactionViews::class )->of( array( $reply_id ), $user_id )[ $reply_id ]['mine'] ?? array();
	}
}
