<?php

declare( strict_types=1 );

namespace OMobile\Lockouts;

use OMobile\Demo\DemoSet;
use OMobile\Demo\DemoStore;
use OMobile\Runtime\Time;

/**
 * Failed sign-ins for the Auth tab. Locks are counted elsewhere, so these lock nobody out.
 *
 * @internal
 */
final class DemoFailures {
	public function __construct( private DemoStore $store ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'login_failures' => 'omobile_login_attempts' ),
			seed: fn() => $this->seed(),
		);

		return $sets;
	}

	private function seed(): void {
		// The name and the address are of the ranges that are reserved for examples.
		$failure = static fn( int $hours_ago ): array => array(
			'identifier' => 'demo@example.org',
			'ip_address' => '192.0.2.10',
			'created_at' => Time::sql( time() - $hours_ago * HOUR_IN_SECONDS ),
		);

		$this->store->add( 'omobile_login_attempts', array_map( $failure, array( 50, 26, 3 ) ), stamped: array() );
	}
}
