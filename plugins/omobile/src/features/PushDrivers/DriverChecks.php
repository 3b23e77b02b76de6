<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

use OMobile\Diagnostics\Finding;
use OMobile\Outbound\Client;
use OMobile\PushDrivers\Credentials\DriverStatus;

/**
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type HealthChecks from \OMobile\Diagnostics\Diagnostics
 */
final class DriverChecks {
	public function __construct( private DriverStatus $drivers ) {}

	/**
	 * @param HealthChecks $checks
	 * @return HealthChecks
	 */
	public function register( array $checks ): array {
		return $checks + array(
			'http2'        => array( $this, 'http2' ),
			'push_drivers' => array( $this, 'push_drivers' ),
		);
	}

	/** @return FindingShape */
	public function http2(): array {
		return self::judge_curl( Client::is_available(), Client::has_http2() );
	}

	/** @return FindingShape */
	public static function judge_curl( bool $has_curl, bool $has_http2 ): array {
		if ( $has_http2 ) {
			return Finding::good( 'http2', __( 'cURL has HTTP/2', 'omobile' ), __( 'Every push provider can be used, APNs included.', 'omobile' ) );
		}

		return Finding::warning(
			'http2',
			$has_curl ? __( 'cURL lacks HTTP/2', 'omobile' ) : __( 'PHP has no usable cURL', 'omobile' ),
			__( 'Apple accepts pushes only over HTTP/2, so the APNs driver cannot send.', 'omobile' ),
			__( 'Ask your host for PHP’s cURL extension with HTTP/2, or reach iPhones through FCM or Expo.', 'omobile' )
		);
	}

	/** @return FindingShape|null */
	public function push_drivers( bool $has_tables ): ?array {
		if ( ! $has_tables ) {
			return null;
		}
		$troubled = $this->drivers->troubled();
		if ( ! $troubled ) {
			return Finding::good( 'push_drivers', __( 'No push provider is held up', 'omobile' ), __( 'None has refused its credentials.', 'omobile' ) );
		}

		return Finding::critical(
			'push_drivers',
			__( 'A push provider cannot send', 'omobile' ),
			implode( ' ', array_map( static fn( array $driver ): string => "{$driver['label']}: {$driver['problem']}", $troubled ) ),
			__( 'Correct its credentials, or resume it, under Providers on OMobile’s Push tab.', 'omobile' )
		);
	}
}
