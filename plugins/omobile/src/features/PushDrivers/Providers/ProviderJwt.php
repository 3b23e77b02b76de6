<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Providers;

use OMobile\Outbound\Json;
use OMobile\PushDrivers\Obstacle;

/**
 * The signed tokens that Google and Apple ask for.
 *
 * @internal
 */
final class ProviderJwt {
	/**
	 * @param array<string, string> $header With `alg`: RS256 or ES256.
	 * @param array<string, string|int> $claims
	 */
	public static function sign( array $header, array $claims, string $private_key ): string {
		$input = self::encode( Json::encode( $header ) ) . '.' . self::encode( Json::encode( $claims ) );
		if ( ! openssl_sign( $input, $signature, $private_key, OPENSSL_ALGO_SHA256 ) ) {
			throw Obstacle::blocked( 'CannotConnect', __( 'OpenSSL on this server cannot sign with the key.', 'omobile' ) );
		}

		return "{$input}." . self::encode( 'ES256' === $header['alg'] ? self::fixed_width( $signature ) : $signature );
	}

	/** OpenSSL gives two DER integers, each as short as it can be; JWS wants 32 bytes of each. */
	private static function fixed_width( string $der ): string {
		$r_length = ord( $der[3] );
		$pad      = static fn( string $integer ): string => str_pad( ltrim( $integer, "\0" ), 32, "\0", STR_PAD_LEFT );

		return $pad( substr( $der, 4, $r_length ) ) . $pad( substr( $der, 6 + $r_length ) );
	}

	private static function encode( string $bytes ): string {
		return sodium_bin2base64( $bytes, SODIUM_BASE64_VARIANT_URLSAFE_NO_PADDING );
	}
}
