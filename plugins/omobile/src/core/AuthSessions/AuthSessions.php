<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Audit\Change;
use OMobile\Devices\DeviceStore;
use OMobile\Runtime\ClientAddress;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Time;
use OMobile\Tables\AuthSessionsTable;
use OMobile\Tables\RefreshTokensTable;
use WP_User;

/**
 * A sign-in from its first tokens to its end.
 *
 * @internal
 * @phpstan-import-type AuthSessionRow from AuthSessionStore
 * @phpstan-import-type SignedInShape from \OMobile\Runtime\Shapes
 */
final class AuthSessions {
	public function __construct(
		private AuthSessionsTable $table,
		private RefreshTokensTable $token_table,
		private AuthSessionStore $store,
		private Tokens $tokens,
		private TokenCheck $check,
		private RefreshTokens $refresh_tokens,
		private DeviceStore $devices,
		private Settings $settings,
		private ClientAddress $address,
	) {}

	/** @return SignedInShape */
	public function start( int $user_id, string $install_id ): array {
		// Checking a password can rehash it, so an object from before the check may be stale.
		$user    = new WP_User( $user_id );
		$session = array(
			'id'      => bin2hex( random_bytes( 16 ) ),
			'user_id' => $user_id,
		);
		$owner   = array(
			'install_id'    => $install_id,
			'password_mark' => AuthSessionStore::password_mark( $user->user_pass ),
		);
		$this->table->insert( $session + $owner + $this->used_now( time() + $this->refresh_tokens->lifetime() ) );
		$reply = $this->reply( $session, $this->refresh_tokens->first( $session ) );

		do_action( 'omobile_signed_in', $user_id, $install_id );

		return $reply;
	}

	/** @return SignedInShape */
	public function refresh( string $token, ?string $install_id, ?string $request_id = null ): array {
		$session = $this->check->session_of( $token, 'refresh' );
		if ( null !== $install_id && $install_id !== $session['install_id'] ) {
			throw new Failure( 'omobile_token_invalid', __( 'This refresh token was issued to another install. Sign in again.', 'omobile' ), 401 );
		}

		$successor = $this->refresh_tokens->trade( $session, $token, $request_id );
		if ( ! $successor ) {
			$this->end_on_install( $session['user_id'], $session['install_id'] );
			Change::did( 'session', 'token_reused', $session['id'], array( 'user_id' => $session['user_id'] ) );

			$message = __( 'This refresh token was already used, so the device has been signed out. Sign in again.', 'omobile' );

			throw new Failure( 'omobile_token_reused', $message, 401 );
		}

		$this->table->update( $this->used_now( $successor['expires_at'] ), array( 'id' => $session['id'] ) );
		$this->devices->touch( $session['install_id'] );

		return $this->reply( $session, $successor['token'] );
	}

	/** @param AuthSessionRow $session */
	public function end( array $session ): void {
		$this->table->delete( array( 'id' => $session['id'] ) );
		$this->token_table->delete( array( 'session_id' => $session['id'] ) );

		do_action( 'omobile_signed_out', $session['user_id'], $session['install_id'] );
	}

	public function end_on_install( int $user_id, string $install_id ): void {
		$this->end_where( $user_id, static fn( array $session ): bool => $install_id === $session['install_id'] );
	}

	/** Their tokens are refused already; this takes them off the lists and the user off their devices. */
	public function end_outdated( int $user_id ): void {
		$this->end_where( $user_id, static fn( array $session ): bool => $session['outdated'] );
	}

	public function end_all( int $user_id ): void {
		$this->end_where( $user_id, static fn(): bool => true );
	}

	public function end_for_everyone(): void {
		$this->table->delete( array() );
		$this->token_table->delete( array() );
		$this->devices->detach_everyone();
	}

	/**
	 * Since 6.8, WordPress stores an old password in a stronger form at the next sign-in. That is no change, so the sessions stay.
	 *
	 * @param WP_User $before The user with the hash that was replaced.
	 */
	public function keep_if_rehashed( WP_User $before, string $password ): void {
		$is_rehash = doing_filter( 'authenticate' ) && wp_check_password( $password, $before->user_pass );
		$after     = $is_rehash ? get_userdata( $before->ID ) : false;
		if ( $after ) {
			$signed_in_before = array(
				'user_id'       => $after->ID,
				'password_mark' => AuthSessionStore::password_mark( $before->user_pass ),
			);
			$this->table->update( array( 'password_mark' => AuthSessionStore::password_mark( $after->user_pass ) ), $signed_in_before );
		}
	}

	/** @return array{ip_address: string, refreshed_at: string, expires_at: string} */
	private function used_now( int $expires_at ): array {
		return array(
			'ip_address'   => $this->address->get(),
			'refreshed_at' => Time::sql(),
			'expires_at'   => Time::sql( $expires_at ),
		);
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
}
