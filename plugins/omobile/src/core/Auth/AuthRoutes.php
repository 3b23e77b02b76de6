<?php

declare( strict_types=1 );

namespace OMobile\Auth;

use OMobile\Access\Callers;
use OMobile\Access\InstallId;
use OMobile\AuthSessions\AuthSessions;
use OMobile\AuthSessions\Profile;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type LoginInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type LogoutOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type RefreshInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SignedInShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type UserShape from \OMobile\Runtime\Shapes
 */
final class AuthRoutes {
	public function __construct( private Passwords $passwords, private AuthSessions $sessions, private Callers $callers ) {}

	/**
	 * @param LoginInput $input
	 * @return SignedInShape
	 */
	public function login( array $input, WP_REST_Request $request ): array {
		$install_id = InstallId::of( $request );
		$user       = $this->passwords->sign_in( $input['username'], $input['password'], $install_id );

		return $this->sessions->start( $user->ID, $install_id );
	}

	/**
	 * @param RefreshInput $input
	 * @return SignedInShape
	 */
	public function refresh( array $input, WP_REST_Request $request ): array {
		$install_id = $request->get_header( 'x-om-install-id' ) ? InstallId::of( $request ) : null;

		return $this->sessions->refresh( $input['refresh_token'], $install_id, $input['request_id'] ?? null );
	}

	/**
	 * @param array{} $input
	 * @return LogoutOutput
	 */
	public function logout( array $input, WP_REST_Request $request ): array {
		$caller = $this->callers->of( $request );
		$this->sessions->end_on_install( $caller->user_id(), $caller->session['install_id'] ?? InstallId::of( $request ) );

		return array( 'signed_out' => true );
	}

	/** @return UserShape */
	public function me(): array {
		return Profile::of( wp_get_current_user() );
	}
}
