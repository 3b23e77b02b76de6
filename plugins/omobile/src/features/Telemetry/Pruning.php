<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Calendar\Calendar;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Time;
use OMobile\Tables\SessionsTable;
use OMobile\Tables\TelemetryTable;

/**
 * Deletes raw rows that are old and have been rolled up.
 *
 * @internal
 */
final class Pruning {
	public function __construct(
		private TelemetryTable $events,
		private SessionsTable $sessions,
		private PruningStore $store,
		private Settings $settings,
	) {}

	public function run( Deadline $deadline ): void {
		$too_old = array(
			'rolled_up'    => 1,
			'created_at <' => Time::sql( Calendar::now() - $this->settings->get( 'omobile_event_days' ) * DAY_IN_SECONDS ),
		);
		$this->events->delete_in_batches( $too_old, $deadline );
		$this->sessions->delete_in_batches( $too_old + array( 'status <>' => Session::OPEN ), $deadline );

		// A day must outlive the last event that can still arrive for it, or the device would count twice.
		$first_day = Calendar::add( Calendar::today(), -ReportedTime::LATE_DAYS - 2 );
		do {
			$pruned = $this->store->active_days( $first_day );
		} while ( $pruned && ! $deadline->passed() );

		$device_days = $this->settings->get( 'omobile_device_days' );
		if ( $device_days ) {
			$this->forget_installs( Calendar::add( Calendar::today(), -$device_days ), $deadline );
		}
	}

	private function forget_installs( string $before, Deadline $deadline ): void {
		do {
			$pruned = $this->store->first_days( $before );
		} while ( $pruned && ! $deadline->passed() );
	}
}
