<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

/**
 * Each report as plain rows, for CSV files and WP-CLI.
 *
 * @internal
 */
final class Tables {
	private const SESSION_COLUMNS = array( 'sessions', 'crashed_sessions', 'crash_free_pct', 'avg_session_seconds', 'crashes', 'events' );
	private const MOST_NAMES      = 10_000;

	public function __construct( private Activity $activity, private Retention $retention, private DeviceSplit $devices, private FigureStore $store ) {}

	/** @return array{list<string>, list<array<string, int|float|string|null>>} The columns and the rows. */
	public function get( string $table, Period $period, int $limit = self::MOST_NAMES ): array {
		return match ( $table ) {
			'releases' => array( array( 'platform', 'app_version', ...self::SESSION_COLUMNS ), $this->activity->of( $period )['releases'] ),
			'retention' => array(
				array( 'date', 'devices', ...array_map( static fn( int $days ): string => "d{$days}", Contributions::RETURN_DAYS ) ),
				$this->retention->of( $period )['cohorts'],
			),
			'events' => array( array( 'name', 'count' ), $this->store->top_events( $period, $limit ) ),
			'screens' => array( array( 'name', 'count' ), $this->store->top_screens( $period, $limit ) ),
			'platforms' => array( array( 'platform', 'devices' ), $this->devices->of( $period )['platforms'] ),
			'versions' => array( array( 'app_version', 'devices' ), $this->devices->of( $period )['versions'] ),
			default => array( array( 'date', 'active_devices', 'new_devices', ...self::SESSION_COLUMNS ), $this->activity->of( $period )['days'] ),
		};
	}
}
