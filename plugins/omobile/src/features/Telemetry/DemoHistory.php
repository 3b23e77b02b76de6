<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Calendar\Calendar;
use OMobile\Demo\DemoSet;
use OMobile\Devices\DemoDevices;

/**
 * A made-up 45 days for the demo's devices. The same devices always get the same pattern.
 *
 * @internal
 */
final class DemoHistory {
	private const DAYS = 45;

	/** A visit goes down this list, and stops somewhere on the way. */
	private const JOURNEY = array(
		array( 'screen_view', array( 'screen' => 'Home' ) ),
		array( 'screen_view', array( 'screen' => 'Search' ) ),
		array( 'search', array( 'query' => 'trail shoes' ) ),
		array( 'screen_view', array( 'screen' => 'Product' ) ),
		array( 'product_view', array( 'sku' => 'ABC123' ) ),
		array( 'add_to_cart', array( 'sku' => 'ABC123' ) ),
		array( 'screen_view', array( 'screen' => 'Cart' ) ),
		array( 'screen_view', array( 'screen' => 'Checkout' ) ),
		array( 'purchase', array( 'total' => 89.5 ) ),
	);

	public function __construct(
		private EventStore $events,
		private SessionStore $sessions,
		private ActiveDayStore $active_days,
		private PruningStore $pruning,
	) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array(
				'sessions' => 'omobile_sessions',
				'events'   => 'omobile_telemetry',
			),
			seed: fn() => $this->seed( DemoDevices::all() ),
			clear: fn() => $this->clear(),
		);

		return $sets;
	}

	/** @param list<array{install_id: string, platform: string, app_version: string, os_version: string}> $devices */
	public function seed( array $devices ): void {
		$this->clear();

		$sources  = array_map(
			static fn( array $device ): Source => new Source( $device['install_id'], 0, $device['platform'], $device['app_version'], true ),
			$devices
		);
		$sessions = array();
		foreach ( $sources as $number => $source ) {
			// Two or three devices start on one day, so that cohorts have shares between none and all.
			$own = self::sessions_of( $source, $number, self::DAYS - intdiv( $number * 8, count( $sources ) ) * 6 );
			$this->active_days->add( $source, array_values( array_unique( array_filter( array_column( $own, 'date' ) ) ) ) );
			$this->sessions->add( $own );
			$sessions = array_merge( $sessions, $own );
		}

		// The stream lists events as they arrived, so the last two days go in session by session.
		usort( $sessions, static fn( Session $a, Session $b ): int => $a->started_at <=> $b->started_at );
		$batches = array();
		foreach ( $sessions as $session ) {
			$batches[ $session->started_at < Calendar::now() - 2 * DAY_IN_SECONDS ? $session->source->install_id : $session->session_id ][] = $session;
		}
		array_map( array( $this, 'add_events' ), $batches );
	}

	public function clear(): void {
		$this->pruning->delete_demo();
	}

	/** @return list<Session> */
	private static function sessions_of( Source $source, int $number, int $age ): array {
		$sessions = array();
		for ( $ago = $age; $ago >= 0; $ago-- ) {
			$roll = static fn( string $what, int $sides ): int => (int) hexdec( substr( md5( "{$number}:{$ago}:{$what}" ), 0, 7 ) ) % $sides;
			if ( $ago < $age && $roll( 'active', 100 ) >= max( 50, 80 - 2 * ( $age - $ago ) ) ) {
				continue;
			}

			for ( $visit = $roll( 'visits', 2 ); $visit >= 0; $visit-- ) {
				$started_at = Calendar::now() - $ago * DAY_IN_SECONDS - ( 10 + 45 * $visit + $roll( "start{$visit}", 30 ) ) * MINUTE_IN_SECONDS;
				$session    = new Session( $source, wp_generate_uuid4(), $started_at );
				$session->start( $source, $started_at );
				$session->end( $started_at + 30 + $roll( "length{$visit}", 420 ) );
				$session->crashed = 0 === $roll( "crash{$visit}", 40 );
				$sessions[]       = $session;
			}
		}

		return $sessions;
	}

	/** @param non-empty-list<Session> $sessions Of one install. */
	private function add_events( array $sessions ): void {
		$zone   = wp_timezone();
		$events = array();
		$days   = array();
		foreach ( $sessions as $session ) {
			foreach ( array_slice( self::JOURNEY, 0, 1 + intdiv( (int) $session->seconds(), 50 ) ) as $step => list( $name, $properties ) ) {
				$at          = $session->started_at + 45 * $step;
				$days[ $at ] = Calendar::day( $at, $zone );
				$events[]    = new Event( $name, $at, (string) wp_json_encode( $properties ), $properties['screen'] ?? '', $session->session_id );
			}
		}

		if ( $events ) {
			$this->events->add( $sessions[0]->source, $events, $days );
		}
	}
}
