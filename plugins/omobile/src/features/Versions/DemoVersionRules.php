<?php

declare( strict_types=1 );

namespace OMobile\Versions;

use OMobile\Demo\DemoSet;
use OMobile\Demo\DemoStore;
use OMobile\Devices\Version;

/**
 * Real apps read the same table, so the demo's rules name versions that nobody ships, and set no minimum or store link.
 *
 * @internal
 * @phpstan-import-type DemoRows from \OMobile\Demo\DemoStore
 */
final class DemoVersionRules {
	public function __construct( private DemoStore $store ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'version_rules' => 'omobile_app_versions' ),
			seed: fn() => $this->store->add( 'omobile_app_versions', self::version_rules() ),
		);

		return $sets;
	}

	/** @return DemoRows */
	private static function version_rules(): array {
		return array(
			self::rule( 'all', '0.0.1-demo', 'blocked', __( 'Please update to keep using the app.', 'omobile' ) ),
			self::rule( 'ios', '0.0.2-demo', 'deprecated', __( 'A newer version is ready.', 'omobile' ) ),
		);
	}

	/** @return array<string, string|int> */
	private static function rule( string $platform, string $version, string $status, string $message ): array {
		return compact( 'platform', 'version', 'status', 'message' ) + array(
			'version_key'  => (string) Version::key( $version ),
			'force_update' => (int) ( 'blocked' === $status ),
		);
	}
}
