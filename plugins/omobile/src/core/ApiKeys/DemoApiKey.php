<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

use OMobile\Demo\DemoSet;
use OMobile\Demo\DemoStore;
use OMobile\Runtime\Time;

/**
 * It is revoked, and its hash is of no key.
 *
 * @internal
 */
final class DemoApiKey {
	public function __construct( private DemoStore $store ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'api_keys' => 'omobile_api_keys' ),
			seed: fn() => $this->seed(),
		);

		return $sets;
	}

	private function seed(): void {
		$key = array(
			'name'         => __( 'Demo: an old build server', 'omobile' ),
			'prefix'       => 'de300000',
			'key_hash'     => bin2hex( random_bytes( 32 ) ),
			'scope'        => 'read',
			'ip_whitelist' => '',
			'created_at'   => Time::sql( time() - 40 * DAY_IN_SECONDS ),
			'last_used_at' => Time::sql( time() - 9 * DAY_IN_SECONDS ),
		);

		$this->store->add( 'omobile_api_keys', array( $key ), stamped: array( 'revoked_at' ) );
	}
}
