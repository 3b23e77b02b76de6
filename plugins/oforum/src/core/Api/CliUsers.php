<?php

declare( strict_types=1 );

namespace OForum\Api;

use OForum\Content\Text;
use OForum\Levels\Levels;
use WP_CLI;

/**
 * The users whom a WP-CLI command acts as, and acts on.
 *
 * @internal
 */
final class CliUsers {
	/** Without --user, the first administrator, who sees every room. */
	public static function act_as_admin(): void {
		if ( ! is_user_logged_in() ) {
			$admins = get_users(
				array(
					'capability' => 'manage_options',
					'orderby'    => 'ID',
					'number'     => 1,
					'fields'     => 'ID',
				)
			);
			wp_set_current_user( (int) ( $admins[0] ?? 0 ) );
		}
		if ( ! Levels::is_admin( get_current_user_id() ) ) {
			WP_CLI::error( __( 'This needs an administrator. Name one with --user.', 'oforum' ) );
		}
	}

	/** Gives the id for a login, an email address, a nicename or an id. */
	public static function find( string $name ): int {
		foreach ( Text::is_number( $name ) ? array( 'id', 'login' ) : array( 'login', 'email', 'slug' ) as $field ) {
			$user = get_user_by( $field, ltrim( $name, '@' ) );
			if ( $user ) {
				return $user->ID;
			}
		}

		/* translators: %s: what was typed. */
		WP_CLI::error( sprintf( __( 'No user has the login, email address or id “%s”.', 'oforum' ), $name ) );

		// Not reached: error() exits.
		return 0;
	}
}
