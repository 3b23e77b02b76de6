<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

/**
 * Registered devices by what they run now.
 *
 * @internal
 * @phpstan-import-type DeviceSplitShape from \OMobile\Runtime\Shapes
 */
final class DeviceSplit {
	public function __construct( private FigureStore $store ) {}

	/** @return DeviceSplitShape */
	public function of( Period $period ): array {
		$rows  = $this->store->devices( $period );
		$split = array(
			'devices'   => (int) array_sum( array_column( $rows, 'devices' ) ),
			'platforms' => array(),
			'versions'  => array(),
		);
		foreach ( self::by( 'platform', $rows ) as $platform => $devices ) {
			$split['platforms'][] = array(
				'platform' => (string) $platform,
				'devices'  => $devices,
			);
		}
		foreach ( self::by( 'app_version', $rows ) as $version => $devices ) {
			$split['versions'][] = array(
				'app_version' => (string) $version,
				'devices'     => $devices,
			);
		}

		return $split;
	}

	/**
	 * @param list<array<string, mixed>> $rows
	 * @return array<array-key, int> The largest first.
	 */
	private static function by( string $column, array $rows ): array {
		$sums = array();
		foreach ( $rows as $row ) {
			$sums[ $row[ $column ] ] = ( $sums[ $row[ $column ] ] ?? 0 ) + (int) $row['devices'];
		}
		ksort( $sums, SORT_STRING );
		arsort( $sums );

		return $sums;
	}
}
