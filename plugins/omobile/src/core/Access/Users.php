<?php

declare( strict_types=1 );

namespace OMobile\Access;

use WP_User;

/**
 * WordPress's users, as people name them.
 *
 * @internal
 */
final class Users {
	/** @param string $identifier A username or an email address. */
	public static function find( string $identifier ): ?WP_User {
		$user = get_user_by( 'login', $identifier );
		$user = $user ? $user : get_user_by( 'email', $identifier );

		return $user ? $user : null;
	}

	/** WordPress stores a display name with & as &amp;. */
	public static function plain_name( ?string $display_name ): string {
		return wp_specialchars_decode( (string) $display_name, ENT_QUOTES );
	}
}
