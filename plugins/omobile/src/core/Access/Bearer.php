<?php

declare( strict_types=1 );

namespace OMobile\Access;

use WP_REST_Request;

/**
 * The credential that a request bears, and which kind it claims to be. None of this says that it is valid.
 *
 * @internal
 */
final class Bearer {
	public const KEY_PREFIX   = 'omk_';
	public const TOKEN_ISSUER = 'omobile';

	/** Empty when signed out. Core already reads REDIRECT_HTTP_AUTHORIZATION as Authorization. */
	public static function of( WP_REST_Request $request ): string {
		foreach ( array( 'x-om-authorization', 'authorization' ) as $header ) {
			$is_bearer = preg_match( '/^\s*Bearer\s+(\S+)\s*$/i', (string) $request->get_header( $header ), $found );
			// Apps write `Bearer ${token}` before they have one.
			if ( $is_bearer && ! in_array( $found[1], array( 'null', 'undefined' ), true ) ) {
				return $found[1];
			}
		}
		$key = trim( (string) $request->get_header( 'x-api-key' ) );

		return self::is_api_key( $key ) ? $key : '';
	}

	public static function is_api_key( string $bearer ): bool {
		return str_starts_with( $bearer, self::KEY_PREFIX );
	}

	public static function is_our_token( string $bearer ): bool {
		return self::TOKEN_ISSUER === ( self::token_part( $bearer, 1 )['iss'] ?? null );
	}

	/** @return array<array-key, mixed> The header (0) or the claims (1) of a JSON Web Token. */
	public static function token_part( string $token, int $index ): array {
		$encoded = strtr( explode( '.', $token )[ $index ] ?? '', '-_', '+/' );

		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_decode -- A JWT is base64url.
		return (array) json_decode( base64_decode( $encoded ), true, 4 );
	}
}
