<?php

declare( strict_types=1 );

namespace OForum\Access;

/**
 * The one answer to who runs the forum.
 *
 * @internal
 */
final class Levels {
	public const MODERATOR = 2;

	public static function is_admin( int $user_id ): bool {
		return $user_id && user_can( $user_id, 'manage_options' );
	}

	public static function is_moderator( int $user_id ): bool {
		return $user_id && ( self::is_admin( $user_id ) || (int) get_user_option( 'of_permission_level', $user_id ) >= self::MODERATOR );
	}
}
