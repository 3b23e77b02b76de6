<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Credentials;

use OMobile\Audit\Change;
use OMobile\PushDrivers\Obstacle;
use OMobile\PushDrivers\Outcome;
use OMobile\PushDrivers\Providers\Drivers;
use OMobile\Runtime\Time;

/**
 * A driver as its owner sees it.
 *
 * @internal
 * @phpstan-import-type PushDriverShape from \OMobile\Runtime\Shapes
 */
final class DriverStatus {
	public function __construct( private Credentials $credentials, private DriverStore $store ) {}

	/** @return array<string, PushDriverShape> By driver. */
	public function all(): array {
		/**
		 * Filters how many messages wait for each driver.
		 *
		 * @internal
		 * @param array<string, int> $waiting
		 */
		$waiting  = apply_filters( 'omobile_waiting_push_messages', array() );
		$statuses = array();
		foreach ( Drivers::NAMES as $driver ) {
			$statuses[ $driver ] = $this->of( $driver, $waiting[ $driver ] ?? 0 );
		}

		return $statuses;
	}

	/** @return list<PushDriverShape> The drivers that need their owner, without their `waiting` counts. */
	public function troubled(): array {
		$in_use = array_map( fn( string $driver ): array => $this->of( $driver, 0 ), $this->store->in_use() );

		return array_values( array_filter( $in_use, static fn( array $status ): bool => '' !== $status['problem'] ) );
	}

	public function resume( string $driver ): void {
		$this->store->put(
			$driver,
			array(
				'paused_at'     => null,
				'resting_until' => null,
			)
		);

		/**
		 * Fires when the owner has let a paused driver send again.
		 *
		 * @internal
		 */
		do_action( 'omobile_push_driver_resumed' );
		Change::did( 'push_driver', 'resumed', $driver );
	}

	/** @return PushDriverShape */
	private function of( string $driver, int $waiting ): array {
		$row   = $this->credentials->state( $driver );
		$pause = $row['paused_at'] ? new Outcome( Outcome::BLOCKED, $row['reason'], 0, $row['detail'] ) : null;
		try {
			$values = Credentials::read( $driver, $row );
			$status = $pause ? 'paused' : 'ready';
			$fault  = $pause;
		} catch ( Obstacle $obstacle ) {
			$values = array();
			$status = 'NotConfigured' === $obstacle->outcome->reason ? 'not_set_up' : 'unusable';
			$fault  = 'unusable' === $status ? $obstacle->outcome : $pause;
		}

		return array(
			'driver'    => $driver,
			'label'     => Drivers::label( $driver ),
			'status'    => $status,
			'problem'   => $fault?->explain() ?? '',
			'paused_at' => Time::iso( $row['paused_at'] ),
			'waiting'   => $waiting,
			'saved'     => '' !== $row['credentials'],
			'constants' => array_keys( Credentials::constants( $driver ) ),
			'details'   => match ( $driver ) {
				'fcm' => wp_array_slice_assoc( json_decode( $values['service_account'] ?? '{}', true ), array( 'project_id', 'client_email' ) ),
			'apns' => wp_array_slice_assoc( $values, array( 'key_id', 'team_id', 'bundle_id', 'environment' ) ),
			default => array(),
			},
		);
	}
}
