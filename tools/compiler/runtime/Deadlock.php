<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use mysqli;
use RuntimeException;

/**
 * The database server undid our work so that another request's could go on. The remedy is to do it again.
 *
 * @internal
 */
final class Deadlock extends RuntimeException {
	public const MOST_TRIES = 8;

	/** A deadlock, and the write conflict with which MariaDB 11.6 and later also undo a whole transaction. */
	private const ERROR_NUMBERS = array( 1213, 1020 );

	private const FIRST_PAUSE_MICROSECONDS = 4000;

	/** @phpstan-impure */
	public static function ended_last_query(): bool {
		global $wpdb;

		if ( ! $wpdb->last_error || ! $wpdb->dbh instanceof mysqli ) {
			return false;
		}

		// $wpdb also has errors of its own, and the connection's number is then that of an earlier query.
		return $wpdb->last_error === $wpdb->dbh->error && in_array( $wpdb->dbh->errno, self::ERROR_NUMBERS, true );
	}

	/** The pause is random, so that the same requests do not meet again. All pauses together last half a second at most. */
	public static function pause_after( int $tries ): void {
		usleep( random_int( 0, self::FIRST_PAUSE_MICROSECONDS << ( $tries - 1 ) ) );
	}
}
