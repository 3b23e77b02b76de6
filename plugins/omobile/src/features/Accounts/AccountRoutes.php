<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Access\InstallId;
use OMobile\AuthSessions\AuthSessions;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type ChangePasswordInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeleteAccountInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ForgotPasswordInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ForgotPasswordOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SignedInShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SignUpInput from \OMobile\Runtime\Shapes
 */
final class AccountRoutes {
	public function __construct( private SignUp $sign_up, private Accounts $accounts, private AccountMail $mail, private AuthSessions $sessions ) {}

	/**
	 * @param SignUpInput $input
	 * @return SignedInShape
	 */
	public function sign_up( array $input, WP_REST_Request $request ): array {
		return $this->sessions->start( $this->sign_up->create( $input ), InstallId::of( $request ) );
	}

	/**
	 * @param ForgotPasswordInput $input
	 * @return ForgotPasswordOutput
	 */
	public function forgot_password( array $input ): array {
		$this->mail->queue( 'reset', $input['username'] );

		return array( 'message' => __( 'If this account exists, a link to reset its password is on its way.', 'omobile' ) );
	}

	/**
	 * @param ChangePasswordInput $input
	 * @return SignedInShape
	 */
	public function change_password( array $input, WP_REST_Request $request ): array {
		$this->accounts->change_password( wp_get_current_user(), $input['password'], $input['new_password'] );

		return $this->sessions->start( get_current_user_id(), InstallId::of( $request ) );
	}

	/** @param DeleteAccountInput $input */
	public function delete( array $input ): void {
		$this->accounts->delete( wp_get_current_user(), $input['password'] );
	}
}
