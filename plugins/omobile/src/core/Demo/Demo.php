<?php

declare( strict_types=1 );

namespace OMobile\Demo;

use OMobile\Audit\Change;
use OMobile\Runtime\Failure;
use OMobile\Runtime\LockStore;

/**
 * Demo rows go straight into the tables, so no hook announces them and no webhook fires.
 *
 * @internal
 * @phpstan-import-type DemoCountsShape from \OMobile\Runtime\Shapes
 */
final class Demo {
	private const LOCK_SECONDS = 120;

	public function __construct( private DemoStore $store, private LockStore $locks ) {}

	/** @return DemoCountsShape */
	public function counts(): array {
		$tables = array_merge( ...array_column( self::sets(), 'counted' ) );

		/** @var DemoCountsShape $counts Each feature adds its fields to the schema. */
		$counts = array_map( array( $this->store, 'count' ), $tables );

		return $counts;
	}

	/** @return DemoCountsShape */
	public function seed(): array {
		$this->change_under_lock(
			'seeded',
			function (): void {
				$this->remove();
				foreach ( self::sets() as $set ) {
					( $set->seed )();
				}
			}
		);

		return $this->counts();
	}

	public function clear(): void {
		$this->change_under_lock( 'cleared', fn() => $this->remove() );
	}

	private function remove(): void {
		foreach ( self::sets() as $set ) {
			if ( $set->clear ) {
				( $set->clear )();
			} else {
				array_map( array( $this->store, 'clear' ), $set->counted );
			}
		}
	}

	private function change_under_lock( string $verb, callable $work ): void {
		try {
			$ran = $this->locks->run( 'demo', self::LOCK_SECONDS, $work );
		} finally {
			/**
			 * Fires when demo rows may have changed, also after a failure half-way.
			 *
			 * @internal
			 */
			do_action( 'omobile_demo_changed' );
		}
		if ( ! $ran ) {
			$message = __( 'The demo data is being changed by another request. Try again in a moment.', 'omobile' );

			throw new Failure( 'omobile_demo_busy', $message, 409 );
		}
		Change::did( 'demo', $verb );
	}

	/** @return list<DemoSet> */
	private static function sets(): array {
		/**
		 * Filters the demo data that features bring. The sets are seeded, and cleared, in this order.
		 *
		 * @internal
		 * @param list<DemoSet> $sets
		 */
		return apply_filters( 'omobile_demo_sets', array() );
	}
}
