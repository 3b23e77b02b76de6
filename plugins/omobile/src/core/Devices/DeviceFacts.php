<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Runtime\Failure;

/**
 * Turns what was said about a device into its columns.
 *
 * @internal
 * @phpstan-import-type DeviceInput from \OMobile\Runtime\Shapes
 */
final class DeviceFacts {
	/**
	 * Only the given facts, without the push token.
	 *
	 * @param DeviceInput $input
	 * @return array<string, string>
	 */
	public static function columns( array $input ): array {
		$facts   = array_intersect_key( $input, array_flip( array( 'platform', 'timezone', 'push_provider', 'apns_environment' ) ) );
		$version = $input['app_version'] ?? $input['version'] ?? null;
		$model   = $input['device_model'] ?? $input['model'] ?? null;

		if ( null !== $version ) {
			$facts['app_version']     = self::version( $version );
			$facts['app_version_key'] = Version::key_of_field( isset( $input['app_version'] ) ? 'app_version' : 'version', $version );
		}
		if ( isset( $input['os_version'] ) ) {
			$facts['os_version']     = (string) $input['os_version'];
			$facts['os_version_key'] = Version::key_of_system( $facts['os_version'] );
		}
		if ( null !== $model ) {
			$facts['device_model'] = $model;
		}
		if ( isset( $input['locale'] ) ) {
			$facts['locale'] = LocaleTag::of_field( 'locale', $input['locale'] );
		}

		return array_map( 'strval', $facts );
	}

	/** As it is stored: without a leading v. */
	public static function version( string $version ): string {
		return (string) preg_replace( '/^v ?(?=\d)/i', '', $version );
	}

	/** Null when none was given, and empty to remove the stored one. */
	public static function push_token( ?string $token ): ?string {
		// What an app sends when it turns a missing token into text.
		if ( null === $token || in_array( $token, array( 'null', 'undefined' ), true ) ) {
			return null;
		}
		// An APNs token is hex, in either case, and iOS once printed it as <740f4707 bebcf74f …>.
		if ( preg_match( '/^<?([\da-f ]{64,})>?$/Di', $token, $found ) ) {
			return strtolower( str_replace( ' ', '', $found[1] ) );
		}
		if ( ! preg_match( '/^[!-~]*$/D', $token ) ) {
			$message = __( 'push_token has spaces or other characters that no push token has. Send it exactly as the push service gave it.', 'omobile' );

			throw Failure::invalid( 'push_token', $message );
		}

		return $token;
	}
}
