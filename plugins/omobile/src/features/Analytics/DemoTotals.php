<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\Demo\DemoSet;
use OMobile\Demo\DemoStore;

/**
 * The daily totals of the demo's events and sessions.
 *
 * @internal
 */
final class DemoTotals {
	private const TABLES = array( 'omobile_telemetry_rollup', 'omobile_screen_rollup', 'omobile_activity_rollup', 'omobile_retention_rollup' );

	public function __construct( private Rollup $rollup, private DemoStore $store ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array(),
			seed: fn() => $this->rollup->demo(),
			clear: fn() => $this->clear(),
		);

		return $sets;
	}

	public function clear(): void {
		foreach ( self::TABLES as $table ) {
			$this->store->clear( $table );
		}
	}
}
