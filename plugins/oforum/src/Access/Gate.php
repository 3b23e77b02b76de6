<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Runtime\Failure;
use OForum\Runtime\Rest\Gate as RouteGate;
use WP_REST_Request;

/**
 * Enforces the access rules of contract/access.ts.
 *
 * @internal
 */
final class Gate implements RouteGate {
	public function check( string $rule, WP_REST_Request $request ): void {
		$allowed = match ( $rule ) {
			'admin' => current_user_can( 'manage_options' ),
		};

		if ( ! $allowed ) {
			throw new Failure( 'rest_forbidden', __( 'This needs a forum administrator.', 'oforum' ), rest_authorization_required_code() );
		}
	}

	public function caller( WP_REST_Request $request ): ?string {
		return is_user_logged_in() ? 'user:' . get_current_user_id() : null;
	}
}
