<?php

declare( strict_types=1 );

namespace OMobile\Outbound;

use SodiumException;

/**
 * Encrypts secrets with a key that comes from the site's salts, so a copy of the database alone does not give them away.
 *
 * @internal
 */
final class Vault {
	public static function seal( string $secret ): string {
		$nonce = random_bytes( SODIUM_CRYPTO_SECRETBOX_NONCEBYTES );

		return bin2hex( $nonce . sodium_crypto_secretbox( $secret, $nonce, self::key() ) );
	}

	/** Null when the salts have changed since, or the value was altered. */
	public static function open( string $sealed ): ?string {
		try {
			$bytes  = sodium_hex2bin( $sealed );
			$nonce  = substr( $bytes, 0, SODIUM_CRYPTO_SECRETBOX_NONCEBYTES );
			$secret = sodium_crypto_secretbox_open( substr( $bytes, SODIUM_CRYPTO_SECRETBOX_NONCEBYTES ), $nonce, self::key() );
		} catch ( SodiumException $malformed ) {
			return null;
		}

		return false === $secret ? null : $secret;
	}

	private static function key(): string {
		return hash_hmac( 'sha256', 'omobile-vault', wp_salt(), true );
	}
}
