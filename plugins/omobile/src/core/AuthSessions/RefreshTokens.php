<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Time;
use OMobile\Runtime\TransactionStore;
use OMobile\Tables\RefreshTokensTable;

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
		private RefreshTokensTable $table,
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
		$this->store( $session['id'], $token, time() + $this->lifetime() );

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

	/** Parallel refreshes all store the same successor. */
	private function store( string $session_id, string $token, int $expires_at ): void {
		$this->table->insert_if_new(
			array(
				'session_id' => $session_id,
				'token_hash' => hash( 'sha256', $token ),
				'expires_at' => Time::sql( $expires_at ),
			)
		);
	}

	/** Returns when it was first used; null if that was so long ago that its row is gone. */
	private function mark_used( string $token ): ?int {
		$row = array( 'token_hash' => hash( 'sha256', $token ) );
		$this->table->update( array( 'consumed_at' => Time::sql() ), $row + array( 'consumed_at' => null ) );
		$consumed_at = $this->table->find( $row )['consumed_at'] ?? null;

		return null === $consumed_at ? null : Time::timestamp( $consumed_at );
	}

	/**
	 * @param Owner $session
	 * @return array{token: string, expires_at: int}|null
	 */
	private function consume( array $session, string $token, ?string $request_id ): ?array {
		$consumed_at = $this->mark_used( $token );
		if ( null === $consumed_at || time() - $consumed_at > $this->settings->get( 'omobile_refresh_reuse_seconds' ) ) {
			return null;
		}

		$successor = $this->successor( $session, $token, $consumed_at, $consumed_at + $this->lifetime() );
		$this->store( $session['id'], $successor['token'], $successor['expires_at'] );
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
