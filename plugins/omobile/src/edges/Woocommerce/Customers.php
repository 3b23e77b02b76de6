<?php

declare( strict_types=1 );

namespace OMobile\Woocommerce;

use WP_Error;

/**
 * Has the shop create an app's new users, so that they get its role, its checks and its welcome mail.
 *
 * @internal
 */
final class Customers {
	public static function creator(): callable {
		return array( self::class, 'create' );
	}

	/** @param array{user_login: string, user_email: string, user_pass: string, display_name: string} $user Slashed, as for wp_insert_user(). */
	public static function create( array $user ): int|WP_Error {
		$email = wp_unslash( $user['user_email'] );

		return wc_create_new_customer( $email, $user['user_login'], $user['user_pass'], array( 'display_name' => $user['display_name'] ) );
	}
}
