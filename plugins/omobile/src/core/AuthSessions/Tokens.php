<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Access\Bearer;
use OMobile\Runtime\Failure;
use OMobile\SigningSecret\Secret;

/**
 * Signs and verifies HS256 JSON Web Tokens.
 *
 * @internal
 */
final class Tokens {
	public function __construct( private Secret $secret ) {}

	private static function invalid(): Failure {
		return new Failure( 'omobile_token_invalid', __( 'The token is not valid here. Sign in again.', 'omobile' ), 401 );
	}

	/**
	 * The same arguments give the same token.
	 *
	 * @param array{id: string, user_id: int} $session
	 */
	public function sign( string $kind, array $session, int $issued_at, int $seconds, string $token_id ): string {
		$claims = array(
			'iss'  => Bearer::TOKEN_ISSUER,
			'aud'  => self::audience(),
			'sub'  => (string) $session['user_id'],
			'sid'  => $session['id'],
			'kind' => $kind,
			'jti'  => $token_id,
			'iat'  => $issued_at,
			'exp'  => $issued_at + $seconds,
		);
		$signed = self::encode( '{"alg":"HS256","typ":"JWT"}' ) . '.' . self::encode( (string) wp_json_encode( $claims ) );

		return "{$signed}.{$this->signature($signed)}";
	}

	/** Returns the id of the token's session. */
	public function verify( string $token, string $kind ): string {
		$parts = explode( '.', $token );
		if ( 3 !== count( $parts ) || ! hash_equals( $this->signature( "{$parts[0]}.{$parts[1]}" ), $parts[2] ) ) {
			throw self::invalid();
		}

		$claims    = Bearer::token_part( $token, 1 ) + array_fill_keys( array( 'iss', 'aud', 'sid', 'kind', 'exp' ), null );
		$algorithm = Bearer::token_part( $token, 0 )['alg'] ?? null;
		$is_for_us = Bearer::TOKEN_ISSUER === $claims['iss'] && self::audience() === $claims['aud'];
		if ( 'HS256' !== $algorithm || ! $is_for_us || ! is_string( $claims['sid'] ) || ! is_int( $claims['exp'] ) ) {
			throw self::invalid();
		}
		if ( $kind !== $claims['kind'] ) {
			$message = __(
				'This is the wrong kind of token. Send the access token in the Authorization header, and the refresh token only to /auth/refresh.',
				'omobile'
			);

			throw new Failure( 'omobile_token_invalid', $message, 401 );
		}
		if ( $claims['exp'] <= time() ) {
			$message = 'access' === $kind
				? __( 'The access token has expired. Get another from /auth/refresh.', 'omobile' )
				: __( 'The refresh token has expired. Sign in again.', 'omobile' );

			throw new Failure( 'omobile_token_expired', $message, 401 );
		}

		return $claims['sid'];
	}

	/** A network's sites can share OMOBILE_JWT_SECRET. Not the URL: a move to HTTPS would sign everyone out. */
	private static function audience(): string {
		return 'site:' . get_current_blog_id();
	}

	private function signature( string $signed ): string {
		return self::encode( hash_hmac( 'sha256', $signed, $this->secret->get(), true ) );
	}

	private static function encode( string $bytes ): string {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_encode -- A JWT is base64url.
		return rtrim( strtr( base64_encode( $bytes ), '+/', '-_' ), '=' );
	}
}
