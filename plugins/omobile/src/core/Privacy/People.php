<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

use OMobile\Runtime\Privacy\Person;

/**
 * Finds whom an export or erasure is about. Tables know a person by `user`, `install` or `identifier`.
 *
 * @internal
 */
final class People {
	public static function with_email( string $email ): Person {
		$user = get_user_by( 'email', $email );

		return $user ? self::with_id( $user->ID, array( $user->user_email, $user->user_login ) ) : self::with_id( 0, array( $email ) );
	}

	/**
	 * @param int          $user_id     0 if they have no account.
	 * @param list<string> $identifiers What they might type to sign in.
	 */
	public static function with_id( int $user_id, array $identifiers = array() ): Person {
		$keys = array(
			'identifier' => $identifiers,
			'install'    => $user_id ? self::installs_of( $user_id ) : array(),
		);

		return new Person( $user_id, $keys );
	}

	/** @return list<string> */
	private static function installs_of( int $user_id ): array {
		/**
		 * Filters the installs that a user is signed in on.
		 *
		 * @internal
		 * @param list<string> $install_ids
		 * @param int          $user_id
		 */
		return array_values( array_unique( apply_filters( 'omobile_installs_of_user', array(), $user_id ) ) );
	}
}
