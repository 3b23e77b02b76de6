<?php

declare( strict_types=1 );

namespace OMobile\Monitor;

use OMobile\Demo\DemoSet;
use OMobile\Tables\ApiLogTable;

/**
 * The demo's entries in the API log.
 *
 * @internal
 */
final class DemoRequests {
	private const COUNT = 50;

	/** Method, path and usual milliseconds, as often as an app would call them. */
	private const CALLS = array(
		array( 'GET', '/config', 38 ),
		array( 'POST', '/telemetry/events', 52 ),
		array( 'GET', '/content/posts', 96 ),
		array( 'GET', '/config', 38 ),
		array( 'POST', '/telemetry/session', 41 ),
		array( 'POST', '/auth/login', 180 ),
		array( 'POST', '/telemetry/events', 52 ),
		array( 'POST', '/devices/register', 47 ),
		array( 'GET', '/config', 38 ),
		array( 'POST', '/crashes/report', 58 ),
	);

	/** By the entry's number. */
	private const FAILURES = array(
		13 => array( 401, 'omobile_token_expired' ),
		32 => array( 500, 'omobile_database_error' ),
		41 => array( 429, 'omobile_rate_limited' ),
	);

	public function __construct( private LogStore $log, private ApiLogTable $entries ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'api_log' => 'omobile_api_log' ),
			seed: fn() => $this->seed(),
			clear: fn() => $this->clear(),
		);

		return $sets;
	}

	public function seed(): void {
		$this->clear();

		for ( $number = 0; $number < self::COUNT; $number++ ) {
			list( $method, $path, $usual_ms ) = self::CALLS[ $number % count( self::CALLS ) ];
			list( $status, $error_code )      = self::FAILURES[ $number ] ?? array( 200, '' );

			// Over the last 23 hours, and busier towards now.
			$ago         = (int) ( 23 * HOUR_IN_SECONDS * ( 1 - $number / ( self::COUNT - 1 ) ) ** 1.3 );
			$route       = "/omobile/v1{$path}";
			$duration_ms = intdiv( $usual_ms * ( 70 + $number * 37 % 80 ), 100 );
			$this->log->add( $method, $route, $route, $status, $error_code, $duration_ms, time() - $ago, is_demo: true );
		}
	}

	public function clear(): void {
		$this->entries->delete( array( 'is_demo' => 1 ) );
	}
}
