<?php

declare( strict_types=1 );

namespace OMobile\Sentry;

use OMobile\Access\Caller;
use OMobile\Audit\Change;
use OMobile\Runtime\Db;
use OMobile\Runtime\Rest\Gzip;
use WP_REST_Request;

/**
 * The address and key that a Sentry SDK is given. The key ships in every app, so it is no secret: it keeps
 * out scanners, and replacing it shuts out old builds.
 *
 * @internal
 */
final class Dsn {
	private const OPTION = 'omobile_sentry_key';

	public function get(): string {
		$this->ensure();

		// An SDK appends to the path, so ?rest_route= cannot serve. A hook routes this form under plain permalinks.
		$path = 'omobile/v1/sentry/1';
		$base = get_option( 'permalink_structure' ) ? rest_url( $path ) : home_url( '/index.php/' . rest_get_url_prefix() . "/{$path}" );

		return (string) preg_replace( '#://#', '://' . get_option( self::OPTION ) . '@', explode( '?', $base )[0], 1 );
	}

	public function ensure(): void {
		if ( ! get_option( self::OPTION ) ) {
			$this->generate();
		}
	}

	public function replace(): void {
		$this->generate();
		Change::did( 'sentry_dsn', 'replaced' );
	}

	/** The access rule of the envelope route. */
	public function what_caller_lacks( ?string $lack, Caller $caller, WP_REST_Request $request ): ?string {
		$key = (string) get_option( self::OPTION );
		if ( '' !== $key && hash_equals( $key, self::sent_key( $request ) ) ) {
			return null;
		}

		return __( 'This needs the key of the site’s DSN. Copy the DSN from OMobile’s Crashes tab.', 'omobile' );
	}

	private static function sent_key( WP_REST_Request $request ): string {
		$in_query = $request->get_query_params()['sentry_key'] ?? null;
		if ( is_string( $in_query ) ) {
			return $in_query;
		}
		if ( preg_match( '/\bsentry_key ?= ?(\w++)/', (string) $request->get_header( 'x-sentry-auth' ), $found ) ) {
			return $found[1];
		}

		// An SDK that is set to use a tunnel names the DSN only in the envelope's first line.
		$body = (string) $request->get_body();
		$head = substr( Gzip::starts( $body ) ? (string) Gzip::pieces( $body )->current() : $body, 0, 8192 );
		$dsn  = json_decode( explode( "\n", $head, 2 )[0], true )['dsn'] ?? null;

		return is_string( $dsn ) ? (string) wp_parse_url( $dsn, PHP_URL_USER ) : '';
	}

	private function generate(): void {
		if ( ! update_option( self::OPTION, bin2hex( random_bytes( 16 ) ), true ) ) {
			Db::assert_ok();
		}
	}
}
