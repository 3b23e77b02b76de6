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
	/**
	 * Takes the result of query(), insert(), update() or delete(), and returns how many rows changed. A statement
	 * that lost a deadlock runs again, but $wpdb has logged it by then: write() avoids that.
	 */
	public static function changed( int|bool $result ): int {
		global $wpdb;

		if ( false !== $result ) {
			return (int) $result;
		}
		if ( TransactionStore::is_open() || ! Deadlock::ended_last_query() ) {
			throw self::failure();
		}
		$statement = $wpdb->last_query;

		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared, WordPress.DB.DirectDatabaseQuery -- A store prepared it.
		return self::write( static fn() => $wpdb->query( $statement ) );
	}

	/**
	 * Like changed(), for rows that parallel requests write: a deadlock that another try mends is not logged.
	 *
	 * @param callable(): (int|bool) $statement Makes one call of query(), insert(), update() or delete().
	 */
	public static function write( callable $statement ): int {
		global $wpdb;

		// There a deadlock undoes the earlier statements too, so the transaction as a whole runs again.
		if ( TransactionStore::is_open() ) {
			return self::changed( $statement() );
		}

		$was_quiet = $wpdb->suppress_errors();
		try {
			$result = $statement();
			$tries  = 1;
			while ( $tries < Deadlock::MOST_TRIES && Deadlock::ended_last_query() ) {
				Deadlock::pause_after( $tries++ );
				$result = $statement();
			}
		} finally {
			$wpdb->suppress_errors( $was_quiet );
		}
		if ( false !== $result ) {
			return (int) $result;
		}
		$is_deadlock = Deadlock::ended_last_query();
		$wpdb->print_error( $wpdb->last_error );

		throw $is_deadlock ? self::busy() : self::failure();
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

	/** For work that lost a deadlock on every try. */
	public static function busy(): Failure {
		$message = did_action( 'init' )
			? __( 'Too many requests are changing the same data at once. Try again.', 'plugin-slug' )
			: 'Too many requests are changing the same data at once.';

		return new Failure( 'plugin_slug_database_busy', $message, 503, array( 'retry_after' => 1 ) );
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
