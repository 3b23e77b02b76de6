<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Push\Dispatch\Dispatcher;
use OMobile\PushDrivers\Credentials\DriverStatus;
use OMobile\PushDrivers\Outcome;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Services;
use WP_CLI;

/** @internal */
final class DispatchCommand {
	/**
	 * Sends every push that is due. Exits with 1 if messages are left behind a paused driver, or if the site is a copy.
	 *
	 * It is safe to run beside WP-Cron, or several at once.
	 *
	 * ## EXAMPLES
	 *
	 *     wp omobile dispatch-push
	 */
	public function __invoke(): void {
		$counts   = array( 0, 0, 0 );
		$shown_at = 0;
		/* translators: 1, 2, 3: numbers of messages. */
		$line   = static fn( array $counts): string => vsprintf( __( '%1$d sent, %2$d failed, %3$d unknown.', 'omobile' ), $counts );
		$report = static function ( array $outcomes ) use ( &$counts, &$shown_at, $line ): void {
			foreach ( array( array( Outcome::SENT ), array( Outcome::REFUSED, Outcome::DEAD, Outcome::SUSPECT ), array( Outcome::UNKNOWN ) ) as $index => $kinds ) {
				$counts[ $index ] += count( array_filter( $outcomes, static fn( Outcome $outcome): bool => $outcome->is( ...$kinds ) ) );
			}
			if ( time() > $shown_at ) {
				$shown_at = time();
				WP_CLI::log( $line( $counts ) );
			}
		};

		try {
			Services::get( Hold::class )->refuse_if_on();
			Services::get( Dispatcher::class )->run( new Deadline( INF ), $report );
			$waiting = array_filter( Services::get( DriverStatus::class )->all(), static fn( array $driver): bool => $driver['waiting'] > 0 );
		} catch ( Failure $failure ) {
			WP_CLI::error( $failure->getMessage() );
			return;
		}

		foreach ( $waiting as $driver ) {
			/* translators: 1: a push provider, 2: a number of messages, 3: why they wait. */
			WP_CLI::warning( sprintf( __( '%1$s: %2$d waiting. %3$s', 'omobile' ), $driver['label'], $driver['waiting'], $driver['paused_at'] ? $driver['problem'] : __( 'A later run tries again.', 'omobile' ) ) );
		}
		if ( array_filter( array_column( $waiting, 'paused_at' ) ) ) {
			WP_CLI::error( $line( $counts ) );
		}
		WP_CLI::success( $line( $counts ) );
	}
}
