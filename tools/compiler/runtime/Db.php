<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Wraps the result of a $wpdb call. On its own, $wpdb makes a failed read look like an empty one and
 * lets a failed write pass unnoticed.
 *
 * @internal
 */
final class Db {
	/** Takes the result of query(), insert(), update() or delete(), and returns how many rows changed. */
	public static function changed( int|bool $result ): int {
		if ( false === $result ) {
			throw self::failure();
		}

		return (int) $result;
	}

	/**
	 * Takes the result of get_results( …, ARRAY_A ).
	 *
	 * @return list<array<string, mixed>>
	 */
	public static function rows( mixed $result ): array {
		return self::checked( $result ) ?? array();
	}

	/**
	 * Takes the result of get_row( …, ARRAY_A ).
	 *
	 * @return array<string, mixed>|null
	 */
	public static function row( mixed $result ): ?array {
		return self::checked( $result );
	}

	/**
	 * Takes the result of get_col().
	 *
	 * @return list<string>
	 */
	public static function column( mixed $result ): array {
		return array_values( array_map( 'strval', self::checked( $result ) ) );
	}

	/** Takes the result of get_var(). */
	public static function value( mixed $result ): ?string {
		return null === self::checked( $result ) ? null : (string) $result;
	}

	/** For core's functions that answer false both to "nothing changed" and to a failed query. */
	public static function assert_ok(): void {
		global $wpdb;

		if ( $wpdb->last_error ) {
			throw self::failure();
		}
	}

	public static function is_sqlite(): bool {
		global $wpdb;

		return false !== stripos( (string) get_class( $wpdb ), 'sqlite' );
	}

	private static function checked( mixed $result ): mixed {
		self::assert_ok();

		return $result;
	}

	/** The cause stays out of the message: $wpdb has logged it, and it may quote data. */
	private static function failure(): Failure {
		// A query can fail before `init`, when nothing may be translated yet.
		$message = did_action( 'init' )
			? __( 'The database could not complete this request. Try again; the server’s error log has the cause.', 'plugin-slug' )
			: 'The database could not complete this request.';

		return new Failure( 'plugin_slug_database_error', $message, 500 );
	}
}
