<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

/**
 * What raw rows add to each roll-up table, as SELECTs with that table's columns. The roll-up stores
 * their results, and a report adds those of the rows that still wait, so the two cannot disagree.
 *
 * @internal
 */
final class Contributions {
	public const WAITING  = 'rolled_up = 0';
	private const SLICE   = 'date, platform, app_version, is_demo';
	public const ACTIVITY = array( 'active_devices', 'sessions', 'crashed_sessions', 'timed_sessions', 'session_seconds', 'events' );

	/** The days after its first on which a device's return is counted. */
	public const RETURN_DAYS = array( 1, 2, 3, 4, 5, 6, 7, 14, 30 );

	public static function event_names( string $where ): string {
		global $wpdb;

		$slice = self::SLICE;
		$rows  = self::rows( $wpdb->omobile_telemetry, $where );

		return "SELECT {$slice}, event_name, COUNT(*) AS event_count FROM {$rows} GROUP BY {$slice}, event_name";
	}

	public static function screens( string $where ): string {
		global $wpdb;

		$slice = self::SLICE;
		$rows  = self::rows( $wpdb->omobile_telemetry, $where );

		return "SELECT {$slice}, screen, COUNT(*) AS views FROM {$rows} AND screen <> '' GROUP BY {$slice}, screen";
	}

	public static function events( string $where ): string {
		global $wpdb;

		return self::activity( $wpdb->omobile_telemetry, $where, array( 'events' => 'COUNT(*)' ) );
	}

	public static function active_devices( string $where ): string {
		global $wpdb;

		return self::activity( $wpdb->omobile_active_days, $where, array( 'active_devices' => 'COUNT(*)' ) );
	}

	/** A session changes after it was first counted, so it adds only the difference. */
	public static function sessions( string $where ): string {
		global $wpdb;

		return self::activity(
			$wpdb->omobile_sessions,
			"{$where} AND date IS NOT NULL",
			array(
				'sessions'         => 'COUNT(*) - SUM(counted)',
				'crashed_sessions' => 'SUM(crashed - counted_crashed)',
				'timed_sessions'   => 'COUNT(seconds) - COUNT(counted_seconds)',
				'session_seconds'  => 'SUM(COALESCE(seconds, 0) - COALESCE(counted_seconds, 0))',
			)
		);
	}

	/**
	 * A late day can be an install's new first one, which moves it to another cohort. So the installs
	 * with new days are taken out as they were counted, and put in again as they are.
	 *
	 * @param string $where Picks the new rows of `omobile_active_days`, by one column.
	 */
	public static function retention( string $where ): string {
		return self::cohorts( $where, false ) . ' UNION ALL ' . self::cohorts( $where, true );
	}

	private static function cohorts( string $changed, bool $as_they_are ): string {
		global $wpdb;

		$visible = static fn( string $alias ): string => $as_they_are ? "({$alias}.rolled_up > 0 OR {$alias}.{$changed})" : "{$alias}.rolled_up > 0";
		$sign    = $as_they_are ? '' : '-';
		$table   = $wpdb->omobile_active_days;
		$new     = self::rows( $table, $changed );
		$theirs  = "FROM (SELECT DISTINCT install_id AS install FROM {$new}) changed_installs
			JOIN {$table} own FORCE INDEX (install_day) ON install_id = install WHERE " . $visible( 'own' );
		$slice   = 'f.date, f.platform, f.app_version, f.is_demo';
		// On SQLite it gives text.
		$days = '(DATEDIFF(later.date, f.date) + 0)';

		return "SELECT {$slice}, {$days} AS days_later, {$sign}COUNT(*) AS devices
			FROM (SELECT install, MIN(date) AS first_on {$theirs} GROUP BY install) firsts
			JOIN {$table} f FORCE INDEX (install_day) ON f.install_id = firsts.install AND f.date = firsts.first_on
			JOIN {$table} later FORCE INDEX (install_day) ON later.install_id = firsts.install
			WHERE " . $visible( 'later' ) . " AND {$days} IN (0, " . implode( ', ', self::RETURN_DAYS ) . ")
			GROUP BY {$slice}, days_later";
	}

	/** @param array<string, string> $figures */
	private static function activity( string $table, string $where, array $figures ): string {
		$columns = array_map( static fn( string $name ): string => ( $figures[ $name ] ?? '0' ) . " AS {$name}", self::ACTIVITY );

		return 'SELECT ' . self::SLICE . ', ' . implode( ', ', $columns ) . ' FROM ' . self::rows( $table, $where ) . ' GROUP BY ' . self::SLICE;
	}

	/** After a large roll-up the server's estimates still count its rows as waiting, and it would read the whole table. */
	private static function rows( string $table, string $where ): string {
		return $table . ( str_starts_with( $where, self::WAITING ) ? ' FORCE INDEX (rolled_up)' : '' ) . " WHERE {$where}";
	}
}
