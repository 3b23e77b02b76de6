<?php

declare( strict_types=1 );

namespace OForum\Pages;

/**
 * The address's own parameters. They only choose what to read.
 *
 * @internal
 */
final class Query {
	public static function text( string $name ): string {
		// phpcs:ignore WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput -- Changes nothing, and is escaped where it is shown: sanitising would drop a searched-for <tag>.
		$value = wp_unslash( $_GET[ $name ] ?? '' );

		return is_string( $value ) && preg_match( '//u', $value ) ? \OForum\Content\Text::line( $value ) : '';
	}

	/** @param non-empty-list<string> $choices The first is the default. */
	public static function choice( string $name, array $choices ): string {
		return in_array( self::text( $name ), $choices, true ) ? self::text( $name ) : $choices[0];
	}
}
