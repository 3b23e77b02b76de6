<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Access\Callers;
use OMobile\Access\InstallId;
use OMobile\DailyLimits\DailyLimits;
use OMobile\DailyLimits\KnownNames;
use OMobile\Devices\DeviceFacts;
use OMobile\Devices\DeviceStore;
use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\Rest\Reply;
use OMobile\Runtime\Time;
use OMobile\Runtime\TransactionStore;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type ListEventsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SendEventsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SendEventsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SendSessionInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SendSessionOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type TelemetryEventShape from \OMobile\Runtime\Shapes
 */
final class TelemetryRoutes {
	/** For each route and install. The contract has the limit for an address. */
	private const REQUESTS_A_MINUTE = 120;

	/** The kinds of record that each route can make. */
	private const RECORDS = array(
		'events'  => array( 'events', 'sessions', 'active_devices' ),
		'session' => array( 'sessions', 'active_devices' ),
	);

	public function __construct(
		private Events $events,
		private Sessions $sessions,
		private EventStore $store,
		private DeviceStore $devices,
		private Callers $callers,
		private RateLimitStore $limits,
		private KnownNames $names,
		private DailyLimits $daily_limits,
	) {}

	/**
	 * @param SendEventsInput $input
	 * @return SendEventsOutput
	 */
	public function events( array $input, WP_REST_Request $request ): array {
		// The install's limit and its last visit share the batch's commit. Their locks hold up no other install.
		return TransactionStore::run( fn(): array => $this->events->receive( $this->admit( 'events', $input, $request ), $input['events'] ) );
	}

	/**
	 * @param SendSessionInput $input
	 * @return SendSessionOutput
	 */
	public function session( array $input, WP_REST_Request $request ): array {
		$source  = $this->admit( 'session', $input, $request );
		$id      = SessionId::from_app( $input['session_id'] ?? '' );
		$at      = ReportedTime::parse( $input['timestamp'] ?? null );
		$source  = $source->with_version( $this->names->version( $source->app_version ) );
		$session = 'start' === $input['action'] ? $this->sessions->start( $source, $id, $at ) : $this->sessions->end( $source, $id, $at );

		return array(
			'session_id'       => $session->session_id,
			'started_at'       => null === $session->started_at ? null : Time::iso( Time::sql( $session->started_at ) ),
			'ended_at'         => null === $session->ended_at ? null : Time::iso( Time::sql( $session->ended_at ) ),
			'duration_seconds' => $session->seconds(),
		);
	}

	/**
	 * @param ListEventsInput $input
	 * @return Reply<list<TelemetryEventShape>>
	 */
	public function index( array $input ): Reply {
		$filter = array(
			'event_name'  => $input['name'],
			'install_id'  => '' === $input['install_id'] ? '' : InstallId::from_field( $input['install_id'] ),
			'platform'    => $input['platform'] ?? '',
			'app_version' => DeviceFacts::version( $input['app_version'] ?? '' ),
		);

		list( $events, $total ) = $this->store->page( array_diff( $filter, array( '' ) ), $input['page'], $input['per_page'] );

		return Reply::page( $events, $total, $input['per_page'] );
	}

	/** @param array{platform?: string, app_version?: string} $input */
	private function admit( string $route, array $input, WP_REST_Request $request ): Source {
		$install_id = InstallId::of( $request );
		$user_id    = $this->callers->of( $request )->user_id();
		if ( ! $user_id ) {
			$this->daily_limits->refuse_if_used_up( ...self::RECORDS[ $route ] );
		}
		$this->limits->enforce( "telemetry:{$route}:{$install_id}", self::REQUESTS_A_MINUTE, MINUTE_IN_SECONDS );

		$facts = array_filter( DeviceFacts::columns( $input ) );
		if ( ! isset( $facts['platform'], $facts['app_version'] ) ) {
			$facts += $this->devices->release_of( $install_id ) ?? array();
		}

		$this->devices->touch( $install_id );

		return new Source( $install_id, $user_id, $facts['platform'] ?? '', $facts['app_version'] ?? '' );
	}
}
