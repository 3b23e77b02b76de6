<?php

declare( strict_types=1 );

namespace OMobile\Lockouts;

use OMobile\AuthSessions\AuthSessionStore;

/**
 * The installs that have signed in to an account, whether or not they still are.
 *
 * @internal
 */
final class KnownInstalls {
	private const OPTION = 'omobile_known_installs';
	private const MOST   = 20;

	public function __construct( private AuthSessionStore $sessions ) {}

	public function includes( int $user_id, string $install_id ): bool {
		return in_array( self::mark( $user_id, $install_id ), self::marks( $user_id ), true )
			|| in_array( $install_id, array_column( $this->sessions->of_user( $user_id ), 'install_id' ), true );
	}

	/** Also called when a session ends, since it may be older than the list or have dropped off it. */
	public function remember( int $user_id, string $install_id ): void {
		$marks = array_unique( array( self::mark( $user_id, $install_id ), ...self::marks( $user_id ) ) );

		update_user_option( $user_id, self::OPTION, array_slice( $marks, 0, self::MOST ) );
	}

	public function forget( int $user_id ): void {
		delete_user_option( $user_id, self::OPTION );
	}

	/** @return list<string> Newest first. */
	private static function marks( int $user_id ): array {
		$marks = get_user_option( self::OPTION, $user_id );

		return is_array( $marks ) ? array_values( $marks ) : array();
	}

	/** A hash, so that the list leads to no device. */
	private static function mark( int $user_id, string $install_id ): string {
		return substr( hash( 'sha256', "{$user_id}:{$install_id}" ), 0, 32 );
	}
}
