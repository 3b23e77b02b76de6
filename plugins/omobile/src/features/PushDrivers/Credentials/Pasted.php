<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Credentials;

use OMobile\Runtime\Failure;

/**
 * Reads credentials as people paste them, and gives each back in one normal form. No error repeats what was pasted.
 *
 * @internal
 */
final class Pasted {
	public static function field( string $name, string $text ): string {
		$text = self::clean( $text );
		if ( in_array( $name, array( 'service_account', 'key' ), true ) && ! function_exists( 'openssl_sign' ) ) {
			$message = __( 'PHP on this server lacks the OpenSSL extension, which signs with this key. Ask your host for it.', 'omobile' );

			throw Failure::invalid( $name, $message );
		}

		return match ( $name ) {
			'service_account' => self::service_account( $text ),
			'key' => self::private_key( $text, OPENSSL_KEYTYPE_EC ) ?? throw Failure::invalid(
				$name,
				__(
					'This is not an APNs key. Paste the whole AuthKey_….p8 file from your Apple Developer account; certificates (.p12, .pem) do not work.',
					'omobile'
				)
			),
			'key_id' => strtoupper(
				self::find(
					$name,
					'/^(?:key id:?\s*|AuthKey_)?([A-Z0-9]{10})(?:\.p8)?$/iD',
					$text,
					__( 'The key ID is 10 letters and digits. It is in the name of the .p8 file.', 'omobile' )
				)
			),
			'team_id' => strtoupper(
				self::find(
					$name,
					'/^(?:team id:?\s*)?([A-Z0-9]{10})$/iD',
					$text,
					__( 'The team ID is 10 letters and digits. It is on the Membership page of your Apple Developer account.', 'omobile' )
				)
			),
			'bundle_id' => self::find( $name, '/^([A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+)$/D', $text, __( 'The bundle ID looks like com.example.app.', 'omobile' ) ),
			'environment' => match (strtolower( $text )) {
				'', 'production' => 'production',
				'sandbox', 'development' => 'sandbox',
				default => throw Failure::invalid( $name, __( 'The environment is production or sandbox.', 'omobile' ) ),
			},
			default => self::find(
				$name,
				'/^(?:Bearer\s+|EXPO_\w*TOKEN=["\']?)?([\w.~+\/=-]*)["\']?$/iD',
				$text,
				__( 'An Expo access token is one word, without spaces. Copy it again from expo.dev.', 'omobile' )
			),
		};
	}

	/** Undoes what editors, chat and .env files do to text. */
	private static function clean( string $text ): string {
		if ( function_exists( 'mb_convert_encoding' ) && preg_match( '/^(\xFF\xFE|\xFE\xFF)/', $text ) ) {
			$text = (string) mb_convert_encoding( $text, 'UTF-8', 'UTF-16' );
		}
		$text = trim(
			strtr(
				$text,
				array(
					"\u{FEFF}" => '',
					"\u{200B}" => '',
					"\u{A0}"   => ' ',
					'“'        => '"',
					'”'        => '"',
					'‘'        => "'",
					'’'        => "'",
					'—'        => '--',
					'–'        => '-',
				)
			),
			" \t\r\n\0\x1A"
		);

		return trim( (string) preg_replace( array( '/^```\w*\s(.*)```$/sD', '/^\s*(["\'`])(.*)\1\s*$/sD' ), array( '$1', '$2' ), $text ) );
	}

	private static function find( string $name, string $pattern, string $text, string $message ): string {
		return preg_match( $pattern, $text, $match ) ? $match[1] : throw Failure::invalid( $name, $message );
	}

	private static function service_account( string $text ): string {
		$account = null;
		// As it is; with the key's line breaks made real; copied out of a JSON string; in base64, as CI keeps it.
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_decode -- It is a key file, not code.
		foreach ( array( $text, json_decode( "\"{$text}\"" ), base64_decode( $text, true ) ) as $candidate ) {
			if ( is_string( $candidate ) && preg_match( '/\{.*\}/s', strtr( $candidate, "\r\n\t", '   ' ), $json ) ) {
				$account ??= json_decode( $json[0], true );
			}
		}

		$word = static fn( string $key ): string => is_string( $account[ $key ] ?? null ) ? trim( $account[ $key ] ) : '';
		$kept = array(
			'project_id'   => $word( 'project_id' ),
			'client_email' => $word( 'client_email' ),
			'private_key'  => self::private_key( $word( 'private_key' ), OPENSSL_KEYTYPE_RSA ),
		);

		$lacking = array_keys( array_diff_key( $kept, array_filter( $kept ) ) );
		$fault   = match ( true ) {
			isset( $account['project_info'] ) => __( 'This is google-services.json, which belongs in the app.', 'omobile' ),
			str_starts_with( $text, 'AAAA' ) || str_starts_with( $text, 'AIza' ) =>
				__( 'This is a server key or an API key, which FCM no longer accepts.', 'omobile' ),
			! is_array( $account ) => __( 'This is not a complete JSON file.', 'omobile' ),
			/* translators: %s: a list of field names. */
			(bool) $lacking => sprintf( __( 'The file has no usable %s.', 'omobile' ), implode( ', ', $lacking ) ),
			default => null,
		};
		if ( $fault ) {
			$remedy = __( 'In Firebase, open Project settings, then Service accounts, generate a private key, and paste that whole file.', 'omobile' );

			throw Failure::invalid( 'service_account', "{$fault} {$remedy}" );
		}

		return (string) wp_json_encode( $kept );
	}

	/** Takes a key with any line breaks or none, with or without its BEGIN and END lines. */
	private static function private_key( string $text, int $type ): ?string {
		$text   = str_replace( array( '\\\\n', '\\r', '\\n' ), "\n", $text );
		$framed = preg_match( '/BEGIN\s+((?:RSA |EC )?)PRIVATE\s+KEY-*([^-]+)-/', $text, $match );
		$label  = ( $framed ? $match[1] : '' ) . 'PRIVATE KEY';
		$body   = (string) preg_replace( '/[\s>]+/', '', $framed ? $match[2] : $text );

		$pem     = "-----BEGIN {$label}-----\n" . chunk_split( $body, 64, "\n" ) . "-----END {$label}-----\n";
		$key     = openssl_pkey_get_private( $pem, '' );
		$details = $key ? openssl_pkey_get_details( $key ) : false;
		if ( $details && $type === $details['type'] && ( OPENSSL_KEYTYPE_RSA === $type || 'prime256v1' === ( $details['ec']['curve_name'] ?? '' ) ) ) {
			return $pem;
		}

		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.obfuscation_base64_decode -- CI keeps whole key files in base64.
		$file = $framed ? '' : (string) base64_decode( $body, true );

		return str_contains( $file, 'BEGIN' ) ? self::private_key( $file, $type ) : null;
	}
}
