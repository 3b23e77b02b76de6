<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Counts hits in a window that starts with the first one. The counts are in the database, so they hold
 * across hosts and cache flushes, and parallel requests never get more than the limit between them.
 *
 * @internal
 */
final class RateLimitStore {
	/** Counts a hit if there is room for it. Returns 0 if so, else the seconds until there is. */
	public function take( string $name, int $limit, int $seconds ): int {
		global $wpdb;

		$bucket = hash( 'sha256', $name );
		$now    = time();
		$count  = array( $bucket, $limit, Time::sql( $now ), Time::sql( $now + $seconds ) );
		if ( Db::is_sqlite() ? self::count_in_steps( ...$count ) : self::count_at_once( ...$count ) ) {
			return 0;
		}

		$expires_at = Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT expires_at FROM {$wpdb->plugin_prefix_rate_limits} WHERE bucket = %s", $bucket ) ) );

		return max( 1, Time::timestamp( $expires_at ?? Time::sql( $now ) ) - $now );
	}

	/** Like take(), but refuses with a 429 when there is no room. */
	public function enforce( string $name, int $limit, int $seconds ): void {
		$wait = $this->take( $name, $limit, $seconds );
		if ( $wait ) {
			/* translators: 1: number of requests, 2: length of the window in seconds, 3: seconds to wait. */
			$message = sprintf( __( 'Too many requests: the limit is %1$d in %2$d s. Try again in %3$d s.', 'plugin-slug' ), $limit, $seconds, $wait );

			throw new Failure( 'plugin_slug_rate_limited', $message, 429, array( 'retry_after' => $wait ) );
		}
	}

	/** Uncounts a hit that turned out not to matter. */
	public function give_back( string $name ): void {
		global $wpdb;

		self::write(
			$wpdb->prepare( "UPDATE {$wpdb->plugin_prefix_rate_limits} SET hits = hits - 1 WHERE bucket = %s AND hits > 0", hash( 'sha256', $name ) )
		);
	}

	/** If the window is full, keeps it shut for this long from now. */
	public function hold( string $name, int $limit, int $seconds ): void {
		global $wpdb;

		self::write(
			$wpdb->prepare(
				"UPDATE {$wpdb->plugin_prefix_rate_limits} SET expires_at = %s WHERE bucket = %s AND hits >= %d",
				array( Time::sql( time() + $seconds ), hash( 'sha256', $name ), $limit )
			)
		);
	}

	/** When a full window ends; null while there is room. */
	public function full_until( string $name, int $limit ): ?string {
		global $wpdb;

		$expires_at = $wpdb->get_var(
			$wpdb->prepare(
				"SELECT expires_at FROM {$wpdb->plugin_prefix_rate_limits} WHERE bucket = %s AND hits >= %d AND expires_at > %s",
				array( hash( 'sha256', $name ), $limit, Time::sql() )
			)
		);

		return Db::value( $expires_at );
	}

	public function clear( string $name ): void {
		global $wpdb;

		Db::write( static fn() => $wpdb->delete( $wpdb->plugin_prefix_rate_limits, array( 'bucket' => hash( 'sha256', $name ) ) ) );
	}

	/** Safe in a transaction too, where an update that finds no row would lock its gap, and deadlock with another in that gap. */
	private static function count_at_once( string $bucket, int $limit, string $now, string $end ): bool {
		global $wpdb;

		$changed = Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->plugin_prefix_rate_limits} (bucket, hits, expires_at) VALUES (%s, 1, %s) ON DUPLICATE KEY UPDATE
					hits = CASE WHEN expires_at <= %s THEN 1 WHEN hits < %d THEN hits + 1 ELSE LAST_INSERT_ID(hits) END,
					expires_at = CASE WHEN expires_at <= %s THEN %s ELSE expires_at END",
					array( $bucket, $end, $now, $limit, $now, $end )
				)
			)
		);

		// The id marks a full window where MYSQL_CLIENT_FLAGS makes a row that was only found count as changed.
		return $changed && ! $wpdb->insert_id;
	}

	/** SQLite does not say whether an upsert changed its row. */
	private static function count_in_steps( string $bucket, int $limit, string $now, string $end ): bool {
		global $wpdb;

		$count = static fn(): int => self::write(
			$wpdb->prepare(
				"UPDATE {$wpdb->plugin_prefix_rate_limits} SET hits = hits + 1 WHERE bucket = %s AND expires_at > %s AND hits < %d",
				array( $bucket, $now, $limit )
			)
		);
		$open  = static fn(): int => self::write(
			$wpdb->prepare( "INSERT IGNORE INTO {$wpdb->plugin_prefix_rate_limits} (bucket, hits, expires_at) VALUES (%s, 1, %s)", $bucket, $end )
		);
		$renew = static fn(): int => self::write(
			$wpdb->prepare(
				"UPDATE {$wpdb->plugin_prefix_rate_limits} SET hits = 1, expires_at = %s WHERE bucket = %s AND expires_at <= %s",
				array( $end, $bucket, $now )
			)
		);

		// The last try is for a window that a parallel request opened a moment ago.
		foreach ( array( $count, $open, $renew, $count ) as $attempt ) {
			if ( $attempt() ) {
				return true;
			}
		}

		return false;
	}

	private static function write( ?string $prepared ): int {
		global $wpdb;

		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Each caller prepares it.
		return Db::write( static fn() => $wpdb->query( (string) $prepared ) );
	}
}
