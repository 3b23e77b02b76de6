<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Demo\DemoSet;
use OMobile\Demo\DemoStore;
use OMobile\Runtime\Time;

/**
 * The same 20 devices each time. None has a push token.
 *
 * @internal
 * @phpstan-type DemoDevice array{
 *     install_id: string,
 *     platform: string,
 *     app_version: string,
 *     os_version: string,
 *     device_model: string,
 *     locale: string,
 *     timezone: string
 * }
 */
final class DemoDevices {
	private const COUNT = 20;

	// The lists' lengths share no factor, so that their combinations vary.
	private const PHONES   = array(
		array( 'ios', 'iPhone 16', '18.2' ),
		array( 'android', 'Pixel 9', '15' ),
		array( 'ios', 'iPhone 15 Pro', '18.1' ),
		array( 'android', 'Galaxy S24', '14' ),
		array( 'ios', 'iPhone 13', '17.6' ),
		array( 'android', 'Moto G54', '13' ),
		array( 'ios', 'iPad Air', '18.2' ),
	);
	private const VERSIONS = array( '2.1.0', '2.0.3', '2.1.0', '1.9.0', '2.1.0', '2.0.3' );
	private const PLACES   = array(
		array( 'en-US', 'America/New_York' ),
		array( 'de-DE', 'Europe/Berlin' ),
		array( 'en-GB', 'Europe/London' ),
		array( 'pt-BR', 'America/Sao_Paulo' ),
		array( 'ja-JP', 'Asia/Tokyo' ),
	);

	public function __construct( private DemoStore $store ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'devices' => 'omobile_devices' ),
			seed: fn() => $this->store->add( 'omobile_devices', self::rows(), stamped: array() ),
		);

		return $sets;
	}

	/** @return list<DemoDevice> */
	public static function all(): array {
		$devices = array();
		for ( $index = 0; $index < self::COUNT; $index++ ) {
			list( $platform, $device_model, $os_version ) = self::PHONES[ $index % count( self::PHONES ) ];
			list( $locale, $timezone )                    = self::PLACES[ $index % count( self::PLACES ) ];

			$install_id  = sprintf( 'de3000%02d-0000-4000-8000-000000000000', $index + 1 );
			$app_version = self::VERSIONS[ $index % count( self::VERSIONS ) ];
			$devices[]   = compact( 'install_id', 'platform', 'app_version', 'os_version', 'device_model', 'locale', 'timezone' );
		}

		return $devices;
	}

	/** @return list<array<string, string>> */
	private static function rows(): array {
		$rows = array();
		foreach ( self::all() as $index => $device ) {
			$rows[] = DeviceFacts::columns( $device ) + array(
				'install_id'   => $device['install_id'],
				'created_at'   => Time::sql( time() - ( 45 - intdiv( 2 * $index, 5 ) * 6 ) * DAY_IN_SECONDS - 2 * HOUR_IN_SECONDS ),
				'last_seen_at' => Time::sql( time() - ( $index * $index + 1 ) * 10 * MINUTE_IN_SECONDS ),
			);
		}

		return $rows;
	}
}
