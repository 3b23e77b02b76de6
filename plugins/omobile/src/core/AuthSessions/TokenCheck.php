<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Access\Caller;
use OMobile\Runtime\Failure;
use WP_User;

/**
 * Finds the live session behind a token. Every signed-in request comes here.
 *
 * @internal
 * @phpstan-import-type AuthSessionRow from AuthSessionStore
 */
final class TokenCheck {
	public function __construct( private AuthSessionStore $store, private Tokens $tokens ) {}

	public function identify( ?Caller $caller, string $bearer ): Caller {
		try {
			return new Caller( session: $this->session_of( $bearer, 'access' ) );
		} catch ( Failure $refusal ) {
			return new Caller( refusal: $refusal );
		}
	}

	/**
	 * @param 'access'|'refresh' $kind
	 * @return AuthSessionRow
	 */
	public function session_of( string $token, string $kind ): array {
		$session = $this->store->find( $this->tokens->verify( $token, $kind ) );
		if ( ! $session || $session['outdated'] || ( is_multisite() && is_user_spammy( new WP_User( $session['user_id'] ) ) ) ) {
			throw new Failure( 'omobile_token_revoked', __( 'This session has ended. Sign in again.', 'omobile' ), 401 );
		}

		return $session;
	}
}
