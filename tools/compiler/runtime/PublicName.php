<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use WP_User;

/**
 * What other people may be shown of a user's names. Shops often make the email address the login, and
 * WordPress then copies it into the display name and, without its punctuation, into the nicename.
 *
 * @internal
 * @phpstan-type Names WP_User|object{ID: int|string, user_login: string, user_nicename: string, user_email: string, display_name: string}
 */
final class PublicName {
	private const ADDRESS = '/[^\s@]@[^\s@]+\.[^\s@]/';

	/** WordPress cuts a nicename at 50 characters, so only the start of a long address is in it. */
	private const KEPT_LETTERS = 30;

	/**
	 * The display name as it is stored, or "Member 12" in place of one that gives an address away.
	 *
	 * @param Names $user
	 */
	public static function of( object $user ): string {
		$name = '' === $user->display_name ? $user->user_nicename : $user->display_name;

		/* translators: %d: a user's id. It stands in for a name that is an email address. */
		return self::gives_address_away( $name, $user ) ? sprintf( __( 'Member %d', 'plugin-slug' ), $user->ID ) : $name;
	}

	/**
	 * Whether a name holds any email address, or spells one of this user's without its punctuation.
	 *
	 * @param Names $user
	 */
	public static function gives_address_away( string $name, object $user ): bool {
		if ( self::has_address( $name ) ) {
			return true;
		}

		$letters = self::letters( $name );
		foreach ( array_filter( array( $user->user_login, $user->user_email ), array( self::class, 'has_address' ) ) as $address ) {
			$spelled = substr( self::letters( $address ), 0, self::KEPT_LETTERS );
			if ( '' !== $spelled && str_contains( $letters, $spelled ) ) {
				return true;
			}
		}

		return false;
	}

	public static function has_address( string $text ): bool {
		return 1 === preg_match( self::ADDRESS, $text );
	}

	private static function letters( string $text ): string {
		return (string) preg_replace( '/[^a-z0-9]/', '', strtolower( $text ) );
	}
}
