<?php

declare( strict_types=1 );

namespace OMobile\Auth;

use OMobile\Privacy\Eraser;
use OMobile\Runtime\Lifecycle\Installer;
use WP_User;

/**
 * Follows what WordPress does to users. On a network these hooks also fire for sites where the plugin has no tables.
 *
 * @internal
 */
final class UserChanges {
	public function __construct( private AuthSessions $sessions, private AuthSessionStore $store, private Eraser $eraser, private Installer $installer ) {}

	public function updated( mixed $user ): void {
		if ( $this->installer->is_ready() ) {
			$this->sessions->end_outdated( $user instanceof WP_User ? $user->ID : (int) $user );
		}
	}

	public function password_set( mixed $password, mixed $user_id, mixed $before = null ): void {
		// Since 6.8, WordPress stores an old password in a stronger form at the next sign-in. That is no change.
		$is_rehash = doing_filter( 'authenticate' ) && $before instanceof WP_User && wp_check_password( (string) $password, $before->user_pass );
		$after     = $is_rehash ? get_userdata( $before->ID ) : false;
		if ( $is_rehash && $after && $this->installer->is_ready() ) {
			$this->store->keep_through_rehash( $after->ID, $before->user_pass, $after->user_pass );
		}

		$this->updated( $user_id );
	}

	public function deleted( mixed $user_id ): void {
		if ( $this->installer->is_ready() && (int) $user_id > 0 ) {
			$this->eraser->erase_account( (int) $user_id );

			/**
			 * Fires when a user was deleted or left the site, for features that keep rows about them.
			 *
			 * @internal
			 * @param int $user_id
			 */
			do_action( 'omobile_user_removed', (int) $user_id );
		}
	}
}
