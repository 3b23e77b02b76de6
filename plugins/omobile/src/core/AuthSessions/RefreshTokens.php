<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\Settings;
use OMobile\Runtime\TransactionStore;

/**
 * A session's chain of refresh tokens, in which each is traded once for the next.
 *
 * @internal
 * @phpstan-type Owner array{id: string, user_id: int}
 */
final class RefreshTokens {
	/** Counted by session, since thousands of phones can share an address. */
	private const TRADES_A_MINUTE = 600;

	public function __construct(
		private AuthSessionStore $store,
		private RefreshRequestStore $requests,
		private Tokens $tokens,
		private Settings $settings,
		private RateLimitStore $limits
	) {}

	/** In seconds. */
	public function lifetime(): int {
		return $this->settings->get( 'omobile_refresh_token_days' ) * DAY_IN_SECONDS;
	}

	/** @param Owner $session */
	public function first( array $session ): string {
		$token = $this->tokens->sign( 'refresh', $session, time(), $this->lifetime(), $session['id'] );
		$this->store->add_token( $session['id'], $token, time() + $this->lifetime() );

		return $token;
	}

	/**
	 * @param Owner $session
	 * @return array{token: string, expires_at: int}|null The successor. Null if this use counts as theft.
	 */
	public function trade( array $session, string $token, ?string $request_id ): ?array {
		$this->limits->enforce( "refresh:{$session['id']}", self::TRADES_A_MINUTE, MINUTE_IN_SECONDS );

		$earlier = null === $request_id ? null : $this->requests->unused_successor( $token, $request_id );
		if ( $earlier ) {
			return $this->successor( $session, $token, $earlier['issued_at'], $earlier['expires_at'] );
		}

		// All or nothing: a request that dies half-way must not leave the token used and its request_id unknown.
		$successor = TransactionStore::run( fn(): ?array => $this->consume( $session, $token, $request_id ) );
		$this->requests->delete_leading_to( $token );

		return $successor;
	}

	/**
	 * @param Owner $session
	 * @return array{token: string, expires_at: int}|null
	 */
	private function consume( array $session, string $token, ?string $request_id ): ?array {
		$consumed_at = $this->store->consume_token( $token );
		if ( null === $consumed_at || time() - $consumed_at > $this->settings->get( 'omobile_refresh_reuse_seconds' ) ) {
			return null;
		}

		$successor = $this->successor( $session, $token, $consumed_at, $consumed_at + $this->lifetime() );
		$this->store->add_token( $session['id'], $successor['token'], $successor['expires_at'] );
		if ( null !== $request_id ) {
			$this->requests->add( $token, $request_id, $successor['token'], $consumed_at, $successor['expires_at'] );
		}

		return $successor;
	}

	/**
	 * It follows from the token and the times alone, so every parallel or repeated request gets the same one.
	 *
	 * @param Owner $session
	 * @return array{token: string, expires_at: int}
	 */
	private function successor( array $session, string $token, int $issued_at, int $expires_at ): array {
		$token_id = substr( hash( 'sha256', $token ), 0, 32 );

		return array(
			'token'      => $this->tokens->sign( 'refresh', $session, $issued_at, $expires_at - $issued_at, $token_id ),
			'expires_at' => $expires_at,
		);
	}
}
