<?php

declare( strict_types=1 );

namespace OMobile\Auth;

use OMobile\Audit\Change;
use OMobile\Runtime\ClientAddress;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Services;
use OMobile\Runtime\Settings;
use WP_User;

/**
 * A sign-in from its first tokens to its end.
 *
 * @internal
 * @phpstan-import-type AuthSessionRow from AuthSessionStore
 * @phpstan-import-type SignedInShape from \OMobile\Runtime\Shapes
 */
final class AuthSessions {
	public function __construct( private AuthSessionStore $store, private Tokens $tokens, private Settings $settings, private ClientAddress $address ) {}

	/** @return SignedInShape */
	public function start( int $user_id, string $install_id ): array {
		// Checking a password can rehash it, so an object from before the check may be stale.
		$user    = new WP_User( $user_id );
		$chain   = self::refresh_tokens();
		$session = array(
			'id'      => $this->store->add( $user, $install_id, $this->address->get(), time() + $chain->lifetime() ),
			'user_id' => $user_id,
		);
		$reply   = $this->reply( $session, $chain->first( $session ) );

		do_action( 'omobile_signed_in', $user_id, $install_id );

		return $reply;
	}

	/** @return AuthSessionRow */
	public function verify( string $token, string $kind = 'access' ): array {
		$session = $this->store->find( $this->tokens->verify( $token, $kind ) );
		if ( ! $session || $session['outdated'] || ( is_multisite() && is_user_spammy( new WP_User( $session['user_id'] ) ) ) ) {
			throw new Failure( 'omobile_token_revoked', __( 'This session has ended. Sign in again.', 'omobile' ), 401 );
		}

		return $session;
	}

	/** @return SignedInShape */
	public function refresh( string $token, ?string $install_id, ?string $request_id = null ): array {
		$session = $this->verify( $token, 'refresh' );
		if ( null !== $install_id && $install_id !== $session['install_id'] ) {
			throw new Failure( 'omobile_token_invalid', __( 'This refresh token was issued to another install. Sign in again.', 'omobile' ), 401 );
		}

		$successor = self::refresh_tokens()->trade( $session, $token, $request_id );
		if ( ! $successor ) {
			$this->end_on_install( $session['user_id'], $session['install_id'] );
			Change::did( 'session', 'token_reused', $session['id'], array( 'user_id' => $session['user_id'] ) );

			throw new Failure( 'omobile_token_reused', __( 'This refresh token was already used, so the device has been signed out. Sign in again.', 'omobile' ), 401 );
		}

		$this->store->extend( $session['id'], $this->address->get(), $successor['expires_at'] );

		/**
		 * Fires when an install shows that it is in use.
		 *
		 * @internal
		 * @param string $install_id
		 */
		do_action( 'omobile_install_seen', $session['install_id'] );

		return $this->reply( $session, $successor['token'] );
	}

	/** @param AuthSessionRow $session */
	public function end( array $session ): void {
		$this->store->delete( $session['id'] );

		do_action( 'omobile_signed_out', $session['user_id'], $session['install_id'] );
	}

	public function end_on_install( int $user_id, string $install_id ): void {
		$this->end_where( $user_id, static fn( array $session): bool => $install_id === $session['install_id'] );
	}

	/** Their tokens are refused already; this takes them off the lists and the user off their devices. */
	public function end_outdated( int $user_id ): void {
		$this->end_where( $user_id, static fn( array $session): bool => $session['outdated'] );
	}

	public function end_all( int $user_id ): void {
		$this->end_where( $user_id, static fn(): bool => true );
	}

	/** @param callable(AuthSessionRow): bool $test */
	private function end_where( int $user_id, callable $test ): void {
		foreach ( array_filter( $this->store->of_user( $user_id ), $test ) as $session ) {
			$this->end( $session );
		}
	}

	/**
	 * @param array{id: string, user_id: int} $session
	 * @return SignedInShape
	 */
	private function reply( array $session, string $refresh_token ): array {
		$seconds = $this->settings->get( 'omobile_access_token_minutes' ) * MINUTE_IN_SECONDS;

		return array(
			'access_token'  => $this->tokens->sign( 'access', $session, time(), $seconds, bin2hex( random_bytes( 8 ) ) ),
			'refresh_token' => $refresh_token,
			'token_type'    => 'Bearer',
			'expires_in'    => $seconds,
			'user'          => Profile::of( new WP_User( $session['user_id'] ) ),
		);
	}

	/** Not in the constructor: every signed-in request makes this class, and only to verify a token. */
	private static function refresh_tokens(): RefreshTokens {
		return Services::get( RefreshTokens::class );
	}
}
