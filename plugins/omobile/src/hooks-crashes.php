<?php
/** Hooks. */

declare( strict_types=1 );

namespace OMobile;

use OMobile\Runtime\Services;

defined( 'ABSPATH' ) || exit;

// Crashes.
add_action( 'omobile_crash_regressed', Services::lazy( Audit\AuditLog::class, 'crash_regressed' ), 10, 2 );
add_action( 'omobile_installs_erased', Services::lazy( Crashes\ReportStore::class, 'delete_installs' ) );

// Sentry. Its SDKs cannot call ?rest_route=, and plain permalinks have no rule for a path.
add_filter( 'rest_allowed_cors_headers', static fn( array $names ): array => array_merge( $names, array( 'X-Sentry-Auth', 'Content-Encoding' ) ) );
add_action(
	'parse_request',
	static function ( \WP $wp ): void {
		if ( empty( $wp->query_vars['rest_route'] ) && preg_match( '#^[^?]*?(/omobile/v1/sentry/api/\d+/envelope)#', esc_url_raw( wp_unslash( $_SERVER['REQUEST_URI'] ?? '' ) ), $found ) ) {
			$wp->query_vars['rest_route'] = $found[1];
		}
	},
	8
);

// API monitor. Core serves a REST request at priority 10.
add_action(
	'parse_request',
	static function ( \WP $wp ): void {
		$path = $wp->query_vars['rest_route'] ?? null;
		if ( ! is_string( $path ) ) {
			return;
		}

		/**
		 * Filters the REST namespaces whose requests the API monitor logs.
		 *
		 * @param list<string> $namespaces `omobile/v1` by default.
		 */
		foreach ( (array) apply_filters( 'omobile_monitored_namespaces', array( 'omobile/v1' ) ) as $logged ) {
			if ( 0 === stripos( "{$path}/", '/' . trim( $logged, '/' ) . '/' ) ) {
				Services::get( Monitor\Recorder::class )->watch( $path );

				return;
			}
		}
	},
	9
);
