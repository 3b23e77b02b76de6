<?php

namespace OMobile\Tests\Auth;

use OMobile\Tests\AppTestCase;

final class LostRefreshTest extends AppTestCase {
	private const ID       = '0b9f3c5e-6d1a-4f7b-8c2e-5a4d3e2f1b0c';
	private const OTHER_ID = 'f3a1c2d4-5b6e-4a7f-9c8d-0e1f2a3b4c5d';

	private function refresh( $refresh_token, $request_id = null ) {
		return $this->app( 'POST', '/auth/refresh', compact( 'refresh_token', 'request_id' ) );
	}

	private function let_time_pass( $seconds ) {
		global $wpdb;

		$wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_refresh_tokens} SET consumed_at = consumed_at - INTERVAL %d SECOND", $seconds ) );
		do_action( 'omobile_prune_auth_sessions' );
	}

	public function test_the_same_token_and_id_get_the_same_successor_days_later() {
		$first = $this->login()->body['refresh_token'];
		$lost  = $this->refresh( $first, self::ID )->body['refresh_token'];
		update_option( 'omobile_refresh_token_days', 60 );

		foreach ( array( 40, 3 * DAY_IN_SECONDS ) as $seconds ) {
			$this->let_time_pass( $seconds );
			$retry = $this->refresh( $first, self::ID );
			$this->assertSame( $lost, $retry->body['refresh_token'] ?? $retry->json );
			$this->assertSame( 200, $this->app( 'GET', '/auth/me', array(), $retry->body['access_token'] )->status );
		}
		$this->assertSame( 200, $this->refresh( $lost, self::OTHER_ID )->status );
	}

	public function test_each_of_two_parallel_requests_may_be_repeated() {
		$first     = $this->login()->body['refresh_token'];
		$successor = $this->refresh( $first, self::ID )->body['refresh_token'];
		$this->refresh( $first, self::OTHER_ID );
		$this->let_time_pass( 40 );

		foreach ( array( self::ID, self::OTHER_ID ) as $id ) {
			$this->assertSame( $successor, $this->refresh( $first, $id )->body['refresh_token'] ?? null );
		}
	}

	public function test_any_other_late_use_is_theft() {
		foreach ( array( array( self::ID, self::OTHER_ID ), array( self::ID, null ), array( null, self::ID ), array( null, null ) ) as $ids ) {
			$first     = $this->login()->body['refresh_token'];
			$successor = $this->refresh( $first, $ids[0] )->body['refresh_token'];
			$this->let_time_pass( 40 );

			$this->assertFails( 401, 'omobile_token_reused', $this->refresh( $first, $ids[1] ) );
			$this->assertFails( 401, 'omobile_token_revoked', $this->refresh( $successor ) );
		}
	}

	public function test_the_id_is_worthless_once_the_successor_is_used_or_the_session_has_ended() {
		$first = $this->login()->body['refresh_token'];
		$this->refresh( $this->refresh( $first, self::ID )->body['refresh_token'], self::ID );
		$this->let_time_pass( 40 );
		$this->assertFails( 401, 'omobile_token_reused', $this->refresh( $first, self::ID ) );

		$first = $this->login()->body['refresh_token'];
		$this->app( 'POST', '/auth/logout', array(), $this->refresh( $first, self::ID )->body['access_token'] );
		$this->assertFails( 401, 'omobile_token_revoked', $this->refresh( $first, self::ID ) );
	}

	public function test_a_refresh_that_fails_half_way_leaves_the_token_unused() {
		$first = $this->login()->body['refresh_token'];
		$die   = static fn( $sql ) => preg_match( '/^INSERT.*omobile_refresh_tokens/', $sql ) ? throw new \LogicException() : $sql;

		add_filter( 'query', $die );
		try {
			$this->refresh( $first, self::ID );
			$this->fail( 'The refresh should have died.' );
		} catch ( \LogicException $death ) {
			remove_filter( 'query', $die );
		}
		$this->let_time_pass( 40 );

		$this->assertSame( 200, $this->refresh( $first, self::ID )->status );
	}

	public function test_a_placeholder_id_is_refused_and_costs_no_token() {
		$first = $this->login()->body['refresh_token'];

		$this->assertFails( 400, 'rest_invalid_param', $this->refresh( $first, 'undefined' ) );
		$this->let_time_pass( 40 );
		$this->assertSame( 200, $this->refresh( $first )->status );
	}

	public function test_one_phone_in_a_loop_does_not_stop_its_neighbours_refreshing() {
		$looping   = $this->login( 'member2' )->body['refresh_token'];
		$neighbour = $this->login()->body['refresh_token'];
		update_option( 'omobile_refresh_reuse_seconds', 300 );

		$statuses = array_map( fn() => $this->refresh( $looping )->status, range( 1, 601 ) );

		$this->assertSame( array( 200, 429 ), array_slice( $statuses, 599 ) );
		$this->assertSame( 200, $this->refresh( $neighbour )->status );
	}
}
