<?php

declare( strict_types=1 );

namespace OMobile\Snapshots;

use OMobile\Demo\DemoSet;
use OMobile\Tables\SnapshotsTable;

/**
 * A true snapshot of the owner's flags and config, so that restoring it brings nothing made-up to an app.
 *
 * @internal
 */
final class DemoSnapshot {
	public function __construct( private Snapshots $snapshots, private SnapshotsTable $table ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'snapshots' => 'omobile_snapshots' ),
			seed: fn() => $this->seed(),
		);

		return $sets;
	}

	private function seed(): void {
		$this->table->insert( $this->snapshots->row( __( 'Demo: when the demo data was added', 'omobile' ) ) + array( 'is_demo' => true ) );
	}
}
