<?php

declare( strict_types=1 );

namespace OMobile\Access;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Gate as RouteGate;
use WP_REST_Request;

/**
 * Enforces the access rules of contract/access.ts.
 *
 * @internal
 */
final class Gate implements RouteGate {
	public static function admin_capability(): string {
		/**
		 * Filters the capability that manages OMobile.
		 *
		 * @param string $capability `manage_omobile` by default.
		 */
		return (string) apply_filters( 'omobile_admin_cap', 'manage_omobile' );
	}

	public function check( string $rule, WP_REST_Request $request ): void {
		$allowed = match ( $rule ) {
			'manager' => current_user_can( self::admin_capability() ),
		};

		if ( ! $allowed ) {
			throw new Failure( 'rest_forbidden', __( 'This needs an account that may manage OMobile.', 'omobile' ), rest_authorization_required_code() );
		}
	}

	public function caller( WP_REST_Request $request ): ?string {
		return is_user_logged_in() ? 'user:' . get_current_user_id() : null;
	}
}
