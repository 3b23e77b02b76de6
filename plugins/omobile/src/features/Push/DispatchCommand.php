<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Push\Dispatch\Dispatcher;
use OMobile\PushDrivers\Credentials\DriverStatus;
use OMobile\PushDrivers\Outcome;
use OMobile\Runtime\Cli\Shell;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Deadline;
use WP_CLI;

/**
 * @internal
 * @phpstan-import-type PushDriverShape from \OMobile\Runtime\Shapes
 */
final class DispatchCommand {
	private int $sent     = 0;
	private int $failed   = 0;
	private int $unknown  = 0;
	private int $shown_at = 0;

	public function __construct( private Dispatcher $dispatcher, private DriverStatus $drivers, private Hold $hold ) {}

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
		$waiting = Shell::attempt( fn(): array => $this->drain() );

		foreach ( $waiting as $driver ) {
			$why = $driver['paused_at'] ? $driver['problem'] : __( 'A later run tries again.', 'omobile' );
			/* translators: 1: a push provider, 2: a number of messages, 3: why they wait. */
			WP_CLI::warning( sprintf( __( '%1$s: %2$d waiting. %3$s', 'omobile' ), $driver['label'], $driver['waiting'], $why ) );
		}
		if ( array_filter( array_column( $waiting, 'paused_at' ) ) ) {
			WP_CLI::error( $this->progress() );
		}
		WP_CLI::success( $this->progress() );
	}

	/** @return array<PushDriverShape> The drivers that still have messages. */
	private function drain(): array {
		$this->hold->refuse_if_on();
		$this->dispatcher->run( new Deadline( INF ), fn( array $outcomes ) => $this->count( $outcomes ) );

		return array_filter( $this->drivers->all(), static fn( array $driver ): bool => $driver['waiting'] > 0 );
	}

	/** @param list<Outcome> $outcomes Of one batch. Progress is shown at most once a second. */
	private function count( array $outcomes ): void {
		foreach ( $outcomes as $outcome ) {
			$this->sent    += (int) $outcome->is( Outcome::SENT );
			$this->failed  += (int) $outcome->is( Outcome::REFUSED, Outcome::DEAD, Outcome::SUSPECT );
			$this->unknown += (int) $outcome->is( Outcome::UNKNOWN );
		}
		if ( time() > $this->shown_at ) {
			$this->shown_at = time();
			WP_CLI::log( $this->progress() );
		}
	}

	private function progress(): string {
		/* translators: 1, 2, 3: numbers of messages. */
		return sprintf( __( '%1$d sent, %2$d failed, %3$d unknown.', 'omobile' ), $this->sent, $this->failed, $this->unknown );
	}
}
