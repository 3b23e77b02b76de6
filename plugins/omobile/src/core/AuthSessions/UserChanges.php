<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Runtime\Lifecycle\Installer;
use WP_User;

/**
 * Follows what WordPress does to users. On a network these hooks also fire for sites where the plugin has no tables.
 *
 * @internal
 */
final class UserChanges {
	public function __construct( private AuthSessions $sessions, private Installer $installer ) {}

	public function updated( mixed $user ): void {
		if ( $this->installer->is_ready() ) {
			$this->sessions->end_outdated( $user instanceof WP_User ? $user->ID : (int) $user );
		}
	}

	public function password_set( mixed $password, mixed $user_id, mixed $before = null ): void {
		if ( $before instanceof WP_User && $this->installer->is_ready() ) {
			$this->sessions->keep_if_rehashed( $before, (string) $password );
		}

		$this->updated( $user_id );
	}
}
