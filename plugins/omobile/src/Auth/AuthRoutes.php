<?php

declare( strict_types=1 );

namespace OMobile\Auth;

use OMobile\Access\Callers;
use OMobile\Access\InstallId;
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
		return $this->sessions->start( $this->passwords->sign_in( $input['username'], $input['password'] )->ID, InstallId::of( $request ) );
	}

	/**
	 * @param RefreshInput $input
	 * @return SignedInShape
	 */
	public function refresh( array $input, WP_REST_Request $request ): array {
		return $this->sessions->refresh( $input['refresh_token'], $request->get_header( 'x-om-install-id' ) ? InstallId::of( $request ) : null );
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
