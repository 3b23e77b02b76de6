<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Levels\Levels;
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
		$user_id = get_current_user_id();
		$refusal = match ( $rule ) {
			'reader' => null,
			'member' => $user_id ? null : __( 'Sign in to do this.', 'oforum' ),
			'staff' => Viewer::current()->is_staff ? null : __( 'This needs a moderator.', 'oforum' ),
			'moderator' => Levels::is_moderator( $user_id ) ? null : __( 'This needs a moderator.', 'oforum' ),
			'admin' => Levels::is_admin( $user_id ) ? null : __( 'This needs a forum administrator.', 'oforum' ),
		};

		if ( $refusal ) {
			throw new Failure( 'rest_forbidden', $refusal, rest_authorization_required_code() );
		}
		// Other routes show only what is in the caller's rooms, but these also name members and addresses.
		if ( 'moderator' === $rule || 'staff' === $rule ) {
			Abilities::demand_reader( Viewer::current() );
		}
	}

	public function caller( WP_REST_Request $request ): ?string {
		return is_user_logged_in() ? 'user:' . get_current_user_id() : null;
	}

	/** For handlers that need only who is asking, and not what they may see. */
	public static function caller_id(): int {
		return get_current_user_id();
	}
}
