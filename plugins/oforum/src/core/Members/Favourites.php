<?php

declare( strict_types=1 );

namespace OForum\Members;

/**
 * Hands the favourites that members had on another forum to whichever feature keeps such a list.
 *
 * @internal
 */
final class Favourites {
	public static function can_be_kept(): bool {
		return (bool) has_action( 'of_favourite_imported' );
	}

	public static function keep( int $user_id, int $post_id ): void {
		/** @internal */
		do_action( 'of_favourite_imported', $user_id, $post_id );
	}
}
