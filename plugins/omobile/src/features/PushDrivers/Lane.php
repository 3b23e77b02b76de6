<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

use Generator;
use OMobile\Outbound\Backoff;
use OMobile\Outbound\Vault;
use OMobile\PushDrivers\Credentials\Credentials;
use OMobile\PushDrivers\Credentials\DriverStore;
use OMobile\PushDrivers\Providers\Driver;
use OMobile\Runtime\Time;

/**
 * One driver for the length of one run: its bearer token, and the judgement of when it must rest or pause.
 *
 * @internal
 * @phpstan-import-type Row from \OMobile\Tables\PushDriversTable as DriverRow
 * @phpstan-import-type Values from \OMobile\Tables\PushDriversTable
 */
final class Lane {
	private const BATCH          = 100;
	private const BEARER_SECONDS = 55 * 60;
	/** When this many devices in a row have one kind of trouble, with no success between them, it is the driver's. */
	private const DEVICES_IN_A_ROW = array(
		Outcome::SUSPECT   => 50,
		Outcome::THROTTLED => 10,
		Outcome::DENIED    => 2,
	);

	/** @var DriverRow */
	private array $state;
	private bool $is_warm     = false;
	private bool $has_renewed = false;
	/** @var array<string, array<int, Outcome>> Since the last success, by kind and device. */
	private array $troubles = array();

	public function __construct( public string $driver, private Driver $provider, private Credentials $credentials, private DriverStore $store ) {
		$this->state = $credentials->state( $driver );
	}

	/** @phpstan-impure */
	public function is_open(): bool {
		$this->state = $this->credentials->state( $this->driver );

		return ! $this->state['paused_at'] && ( $this->state['resting_until'] ?? '' ) <= Time::sql();
	}

	/** One message goes first: a fault then costs one request, and APNs allows one stream until it has seen a good token. */
	public function batch_size(): int {
		return $this->is_warm ? self::BATCH : 1;
	}

	/**
	 * @param array<int, Envelope> $envelopes
	 * @return Generator<array<int, Outcome>>
	 */
	public function send( array $envelopes ): Generator {
		$is_stale = false;
		$devices  = array_map( static fn( Envelope $envelope ): int => $envelope->device_id, $envelopes );
		try {
			foreach ( $this->provider->send( Credentials::read( $this->driver, $this->state ), $this->bearer(), $envelopes ) as $outcomes ) {
				foreach ( array_filter( $outcomes, static fn( Outcome $outcome ): bool => $outcome->is( Outcome::STALE ) ) as $outcome ) {
					$is_stale = true;
					// A token that we have only just got cannot have run out.
					$outcome->kind = $this->has_renewed ? Outcome::BLOCKED : Outcome::STALE;
				}
				yield $outcomes;
				$this->observe( $outcomes, $devices );
			}
		} catch ( Obstacle $obstacle ) {
			$outcomes = array_fill_keys( array_keys( $envelopes ), $obstacle->outcome );
			yield $outcomes;
			$this->observe( $outcomes, $devices );
		}

		if ( $is_stale ) {
			$this->update_state( array( 'bearer' => null ) );
			$this->state['bearer'] = '';
		}
		$this->has_renewed = $is_stale;
		$this->is_warm     = ! $is_stale;
	}

	/** Throws an Obstacle if there is none to be had. */
	public function bearer(): string {
		$bearer = ( $this->state['bearer_at'] ?? '' ) > Time::sql( time() - self::BEARER_SECONDS ) ? Vault::open( $this->state['bearer'] ) : null;
		if ( null === $bearer ) {
			$bearer = $this->provider->bearer( Credentials::read( $this->driver, $this->state ) );
			$this->update_state(
				array(
					'bearer'    => Vault::seal( $bearer ),
					'bearer_at' => Time::sql(),
				)
			);
		}

		return $bearer;
	}

	/**
	 * @param array<int, Outcome> $outcomes
	 * @param array<int, int> $devices Each outcome's device.
	 */
	public function observe( array $outcomes, array $devices ): void {
		$of_kind = static fn( string ...$kinds ): array => array_values(
			array_filter( $outcomes, static fn( Outcome $outcome ): bool => $outcome->is( ...$kinds ) )
		);

		foreach ( $outcomes as $key => $outcome ) {
			if ( isset( self::DEVICES_IN_A_ROW[ $outcome->kind ] ) ) {
				$this->troubles[ $outcome->kind ][ $devices[ $key ] ] = $outcome;
			}
		}
		if ( $of_kind( Outcome::SENT ) ) {
			$this->troubles = array();
		}
		// Expo's ticket proves nothing: it has yet to use the project's credentials.
		if ( ! $this->state['proven'] && in_array( null, array_column( $of_kind( Outcome::SENT ), 'ticket' ), true ) ) {
			$this->update_state( array( 'proven' => true ) );
		}

		$waits = array_column( array( ...$of_kind( Outcome::WAIT ), ...$this->widespread( Outcome::THROTTLED ) ), 'wait' );
		if ( $waits ) {
			$this->update_state( array( 'resting_until' => Time::sql( time() + max( Backoff::seconds( 1, 10 ), ...$waits ) ) ) );
		}
		$fault = $of_kind( Outcome::BLOCKED )[0] ?? $this->widespread( Outcome::DENIED )[0] ?? $this->widespread( Outcome::SUSPECT )[0] ?? null;
		if ( $fault ) {
			$this->pause( $fault );
		}
	}

	/**
	 * Anyone can register a token of another app, so a few of those must not stop a driver that is known
	 * to work. If nothing has ever got through, and more than one device is refused, the settings are the likelier fault.
	 */
	public function close(): void {
		$suspects = array_values( $this->troubles[ Outcome::SUSPECT ] ?? array() );
		if ( count( $suspects ) > 1 && $this->is_open() && ! $this->state['proven'] ) {
			$this->pause( $suspects[0] );
		}
	}

	/**
	 * @param key-of<self::DEVICES_IN_A_ROW> $kind
	 * @return list<Outcome> Empty while too few devices have this trouble.
	 */
	private function widespread( string $kind ): array {
		$outcomes = array_values( $this->troubles[ $kind ] ?? array() );

		return count( $outcomes ) >= self::DEVICES_IN_A_ROW[ $kind ] ? $outcomes : array();
	}

	private function pause( Outcome $fault ): void {
		if ( $this->store->pause( $this->driver, $this->state['fingerprint'], $fault->reason, $fault->detail ) ) {
			do_action( 'omobile_push_driver_paused', $this->driver, $fault->explain() );
		}
	}

	/** @param Values $columns */
	private function update_state( array $columns ): void {
		$this->store->update_state( $this->driver, $this->state['fingerprint'], $columns );
	}
}
