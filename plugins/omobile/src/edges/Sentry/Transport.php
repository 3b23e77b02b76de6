<?php

declare( strict_types=1 );

namespace OMobile\Sentry;

use WP;

/**
 * Lets a request reach the envelope route as Sentry's SDKs send it.
 *
 * @internal
 */
final class Transport {
	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public static function allow_cors_headers( array $names ): array {
		return array_merge( $names, array( 'X-Sentry-Auth', 'Content-Encoding' ) );
	}

	/** The SDKs cannot call ?rest_route=, and plain permalinks have no rule for a path. */
	public static function find_route( WP $wp ): void {
		if ( ! empty( $wp->query_vars['rest_route'] ) ) {
			return;
		}
		$address = esc_url_raw( wp_unslash( $_SERVER['REQUEST_URI'] ?? '' ) );
		if ( preg_match( '#^[^?]*?(/omobile/v1/sentry/api/\d+/envelope)#', $address, $found ) ) {
			$wp->query_vars['rest_route'] = $found[1];
		}
	}
}
