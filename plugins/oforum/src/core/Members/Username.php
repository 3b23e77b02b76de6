<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Runtime\PublicName;

/**
 * The name after a member's @, and in their profile's address.
 *
 * @internal
 * @phpstan-import-type Names from PublicName
 */
final class Username {
	/** No nicename has a dot, so nobody can register the name that stands in for someone else's. */
	public const STAND_IN = 'member.';

	/**
	 * The nicename, or `member.12` in place of one that was made from an email address.
	 *
	 * @param Names $user
	 */
	public static function of( object $user ): string {
		return PublicName::gives_address_away( $user->user_nicename, $user ) ? self::STAND_IN . $user->ID : $user->user_nicename;
	}

	/** The id in a name like `member.12`; 0 for any other name. */
	public static function id_in( string $name ): int {
		return preg_match( '/^' . preg_quote( self::STAND_IN, '/' ) . '(\d{1,18})$/Di', $name, $found ) ? (int) $found[1] : 0;
	}
}
