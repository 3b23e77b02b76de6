<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Content\Text;

/**
 * The address's own parameters. They only choose what to read.
 *
 * @internal
 */
final class Query {
	public static function text( string $name ): string {
		// It changes nothing, and is escaped where it is shown: sanitising would drop a searched-for <tag>.
		// phpcs:ignore WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput
		$value = wp_unslash( $_GET[ $name ] ?? '' );

		return is_string( $value ) && preg_match( '//u', $value ) ? Text::line( $value ) : '';
	}

	/** What a rewrite rule took from the path: a room's slug, say. With plain permalinks it is in the query too. */
	public static function path_part( string $query_var ): string {
		$value = get_query_var( $query_var );

		return is_string( $value ) ? $value : '';
	}

	/** @param non-empty-list<string> $choices The first is the default. */
	public static function choice( string $name, array $choices ): string {
		return in_array( self::text( $name ), $choices, true ) ? self::text( $name ) : $choices[0];
	}
}
