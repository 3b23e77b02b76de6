<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Access\Users;
use OMobile\Auth\Passwords;
use OMobile\AuthSessions\AuthSessions;
use OMobile\Runtime\Failure;
use WP_User;

/**
 * What users may do to their own account.
 *
 * @internal
 */
final class Accounts {
	private const SHORTEST_PASSWORD = 8;

	public function __construct( private Passwords $passwords, private AuthSessions $sessions ) {}

	/** A new password in the form that WordPress hashes. */
	public static function acceptable( string $field, string $password ): string {
		if ( mb_strlen( trim( $password ) ) < self::SHORTEST_PASSWORD ) {
			/* translators: 1: a field's name, 2: a number. */
			throw Failure::invalid( $field, sprintf( __( '%1$s needs at least %2$d characters.', 'omobile' ), $field, self::SHORTEST_PASSWORD ) );
		}

		return Passwords::as_posted( $password );
	}

	/** @param string $username Or an email address. */
	public function reset_password( string $username, string $key, string $new_password ): void {
		$password = self::acceptable( 'new_password', $new_password );
		$user     = check_password_reset_key( $key, Users::find( $username )->user_login ?? $username );
		if ( is_wp_error( $user ) ) {
			throw new Failure( 'omobile_reset_key_invalid', __( 'This reset link is wrong or has expired. Ask for a new one.', 'omobile' ) );
		}

		reset_password( $user, $password );
	}

	public function change_password( WP_User $user, string $current, string $new_password ): void {
		$password = self::acceptable( 'new_password', $new_password );
		$this->passwords->confirm( $user, $current );

		wp_set_password( $password, $user->ID );
		// Before 6.2, wp_set_password() fires no action.
		$this->sessions->end_outdated( $user->ID );
	}

	/** What the user published is the site's, and stays. */
	public function delete( WP_User $user, string $password ): void {
		$this->passwords->confirm( $user, $password );
		if ( $user->has_cap( 'manage_options' ) || is_super_admin( $user->ID ) ) {
			$message = __( 'An administrator’s account cannot be deleted from the app. Another administrator can do it under Users.', 'omobile' );

			throw new Failure( 'omobile_admin_account', $message, 403 );
		}

		require_once ABSPATH . 'wp-admin/includes/user.php';
		$keep_posts = static fn(): array => array();
		add_filter( 'post_types_to_delete_with_user', $keep_posts, PHP_INT_MAX );
		// On a network, this only takes the user off the site.
		wp_delete_user( $user->ID );
		remove_filter( 'post_types_to_delete_with_user', $keep_posts, PHP_INT_MAX );

		if ( is_multisite() && ! get_blogs_of_user( $user->ID, true ) ) {
			require_once ABSPATH . 'wp-admin/includes/ms.php';
			wpmu_delete_user( $user->ID );
		}
	}
}
