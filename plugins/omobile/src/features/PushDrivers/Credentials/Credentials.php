<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Credentials;

use OMobile\Audit\Change;
use OMobile\Outbound\Vault;
use OMobile\PushDrivers\Obstacle;
use OMobile\PushDrivers\Outcome;
use OMobile\PushDrivers\Providers\Drivers;
use OMobile\Runtime\Db;
use OMobile\Runtime\Failure;

/**
 * The providers' credentials: saved encrypted, with each field overridden by its constant.
 *
 * @internal
 * @phpstan-import-type Row from \OMobile\Tables\PushDriversTable as DriverRow
 */
final class Credentials {
	public const FIELDS = array(
		'fcm'  => array( 'service_account' ),
		'apns' => array( 'key', 'key_id', 'team_id', 'bundle_id', 'environment' ),
		'expo' => array( 'access_token' ),
	);

	private const ABSOLUTE_PATH = '#^(/|[A-Za-z]:[\\\\/])[^\n\0]{1,1000}$#D';

	public function __construct( private DriverStore $store, private Drivers $drivers ) {}

	public static function constant_name( string $driver, string $field ): string {
		return strtoupper( "OMOBILE_{$driver}_{$field}" );
	}

	/** @return array<string, string> By field. A key's constant may be the path of its file. */
	public static function constants( string $driver ): array {
		$values = array();
		foreach ( self::FIELDS[ $driver ] as $field ) {
			if ( defined( self::constant_name( $driver, $field ) ) ) {
				$value   = (string) constant( self::constant_name( $driver, $field ) );
				$is_path = in_array( $field, array( 'key', 'service_account' ), true ) && preg_match( self::ABSOLUTE_PATH, $value );
				$is_file = $is_path && is_file( $value ) && is_readable( $value );
				// phpcs:ignore WordPress.WP.AlternativeFunctions.file_get_contents_file_get_contents -- It is a local file.
				$values[ $field ] = $is_file ? (string) file_get_contents( $value ) : $value;
			}
		}

		return $values;
	}

	/**
	 * A driver's row. Its state starts afresh whenever the credentials are other ones, also through a constant.
	 *
	 * @return DriverRow
	 */
	public function state( string $driver ): array {
		$row         = $this->store->find( $driver );
		$fingerprint = wp_hash( ( $row['credentials'] ?? '' ) . implode( "\0", self::constants( $driver ) ) );
		if ( $row && $fingerprint === $row['fingerprint'] ) {
			return $row;
		}
		$this->store->put(
			$driver,
			array(
				'fingerprint'   => $fingerprint,
				'proven'        => false,
				'paused_at'     => null,
				'resting_until' => null,
				'bearer'        => null,
				'bearer_at'     => null,
			)
		);

		return $this->store->find( $driver ) ?? throw Db::busy();
	}

	/**
	 * Throws an Obstacle if they are missing or unusable.
	 *
	 * @param DriverRow $row
	 * @return array<string, string>
	 */
	public static function read( string $driver, array $row ): array {
		$saved  = self::unsealed( $row['credentials'] );
		$values = array();

		foreach ( self::constants( $driver ) as $field => $text ) {
			try {
				$values[ $field ] = Pasted::field( $field, $text );
			} catch ( Failure $unfit ) {
				throw Obstacle::blocked( 'BadConstant', self::constant_name( $driver, $field ) . ': ' . $unfit->getMessage() );
			}
		}
		if ( null === $saved && array_diff( self::FIELDS[ $driver ], array_keys( $values ), array( 'environment' ) ) ) {
			throw Obstacle::blocked( 'Unreadable' );
		}
		$values += ( $saved ?? array() ) + array(
			'environment'  => 'production',
			'access_token' => '',
		);
		if ( array_diff( self::FIELDS[ $driver ], array_keys( $values ) ) ) {
			throw Obstacle::blocked( 'NotConfigured' );
		}

		return $values;
	}

	/**
	 * Checks the credentials, also with the provider, and saves them unless it refuses. A field that is left out keeps its value.
	 *
	 * @param array<string, string> $input
	 * @return string|null Why the provider could not be asked.
	 */
	public function save( string $driver, array $input ): ?string {
		$constants = self::constants( $driver );
		$filled_in = array_filter( $input, static fn( string $text ): bool => '' !== trim( $text ) );
		$given     = $filled_in + ( self::unsealed( $this->store->find( $driver )['credentials'] ?? '' ) ?? array() );
		$values    = array();
		foreach ( self::FIELDS[ $driver ] as $field ) {
			$values[ $field ] = Pasted::field( $field, $constants[ $field ] ?? $given[ $field ] ?? '' );
		}

		try {
			$provider = $this->drivers->get( $driver );
			$outcome  = $provider->probe( $values, $provider->bearer( $values ) );
		} catch ( Obstacle $obstacle ) {
			$outcome = $obstacle->outcome;
		}
		if ( $outcome->is( Outcome::BLOCKED, Outcome::STALE, Outcome::SUSPECT ) && 'CannotConnect' !== $outcome->reason ) {
			throw new Failure( 'omobile_push_credentials_refused', $outcome->explain(), 400, array( 'reason' => $outcome->reason ) );
		}

		$this->replace( $driver, Vault::seal( (string) wp_json_encode( array_diff_key( $values, $constants ) ) ) );

		return $outcome->is( Outcome::SENT ) ? null : $outcome->explain();
	}

	public function remove( string $driver ): void {
		$this->replace( $driver, null );
	}

	private function replace( string $driver, ?string $sealed ): void {
		$this->store->put(
			$driver,
			array(
				'credentials' => $sealed,
				'paused_at'   => null,
			)
		);

		Change::did( 'push_driver', $sealed ? 'credentials_saved' : 'credentials_removed', $driver );
	}

	/** @return array<string, string>|null Null when they cannot be decrypted. */
	private static function unsealed( string $sealed ): ?array {
		return '' === $sealed ? array() : json_decode( Vault::open( $sealed ) ?? 'null', true );
	}
}
