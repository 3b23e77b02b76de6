<?php

declare( strict_types=1 );

namespace OMobile\Demo;

use OMobile\Audit\Change;
use OMobile\Config\ConfigCache;
use OMobile\Crashes\DemoCrashes;
use OMobile\Monitor\DemoRequests;
use OMobile\Runtime\Failure;
use OMobile\Runtime\LockStore;
use OMobile\Telemetry\DemoHistory;

/**
 * Demo rows go straight into the tables, so no hook announces them and no webhook fires.
 *
 * @internal
 */
final class Demo {
	private const LOCK_SECONDS = 120;

	public function __construct( private DemoStore $store, private DemoHistory $history, private DemoCrashes $crashes, private DemoRequests $requests, private ConfigCache $cache, private LockStore $locks ) {}

	public function seed(): void {
		$this->alone(
			'seeded',
			function (): void {
				$this->remove();

				$this->store->add( 'omobile_devices', DemoDevices::rows() );
				$this->store->add( 'omobile_flags', DemoConfig::flags() );
				$this->store->add( 'omobile_remote_config', DemoConfig::values() );
				$this->store->add( 'omobile_announcements', DemoConfig::announcements() );
				$this->store->add( 'omobile_app_versions', DemoConfig::version_rules() );

				$this->history->seed( DemoDevices::all() );
				$this->crashes->seed( DemoDevices::all() );
				$this->requests->seed( DemoDevices::all() );
			}
		);
	}

	public function clear(): void {
		$this->alone( 'cleared', fn() => $this->remove() );
	}

	private function remove(): void {
		$this->requests->clear();
		$this->crashes->clear();
		$this->history->clear();
		$this->store->clear();
	}

	private function alone( string $verb, callable $work ): void {
		try {
			$ran = $this->locks->run( 'demo', self::LOCK_SECONDS, $work );
		} finally {
			$this->cache->invalidate();
		}
		if ( ! $ran ) {
			throw new Failure( 'omobile_demo_busy', __( 'The demo data is being changed by another request. Try again in a moment.', 'omobile' ), 409 );
		}
		Change::did( 'demo', $verb );
	}
}
