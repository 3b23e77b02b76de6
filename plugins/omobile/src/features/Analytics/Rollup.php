<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\LockStore;
use OMobile\Telemetry\Sessions;

/**
 * Keeps the daily totals current. Reports are right without it; it is what keeps them fast.
 *
 * @internal
 * @phpstan-type Progress array{events: int, sessions: int, done: bool}
 */
final class Rollup {
	/** The job's lock. Two roll-ups at once could each move one install between cohorts. */
	private const LOCK = 'omobile_rollup';

	public const LOCK_SECONDS = 120;

	public function __construct( private RollupStore $store, private Sessions $sessions, private LockStore $locks ) {}

	/**
	 * The job, which holds the lock.
	 *
	 * @return Progress
	 */
	public function run( Deadline $deadline ): array {
		$closed           = $this->sessions->close_silent( new Deadline( Deadline::REQUEST_SECONDS / 4 ) );
		$progress         = $this->count( $deadline, false );
		$progress['done'] = $progress['done'] && $closed;

		return $progress;
	}

	/** @return Progress|null Null while another process is at it. */
	public function run_now(): ?array {
		$progress = null;
		$this->locks->run(
			self::LOCK,
			self::LOCK_SECONDS,
			function () use ( &$progress ): void {
				$progress = $this->run( new Deadline() );
			}
		);

		return $progress;
	}

	/** If the job is running, the demo's rows are left to it. */
	public function demo(): void {
		$this->locks->run( self::LOCK, self::LOCK_SECONDS, fn(): array => $this->count( new Deadline(), true ) );
	}

	/** @return Progress */
	private function count( Deadline $deadline, bool $demo_only ): array {
		$events   = 0;
		$sessions = 0;
		do {
			$batches   = array( $this->store->events( $demo_only ), $this->store->sessions( $demo_only ), $this->store->active_days( $demo_only ) );
			$events   += $batches[0];
			$sessions += $batches[1];
			// A busy site always has a few new rows, and chasing them would never end.
			$done = max( $batches ) < RollupStore::BATCH;
		} while ( ! $done && ! $deadline->passed() );

		return compact( 'events', 'sessions', 'done' );
	}
}
