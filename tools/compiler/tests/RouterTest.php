<?php

namespace Testing\Runtime;

use PHPUnit\Framework\Attributes\DataProvider;
use Testing\SiteTestCase;

final class RouterTest extends SiteTestCase {
	private const ROUTE = '/omobile/v1/admin/settings';
	private const BODY  = '{"omobile_trusted_proxies":["10.0.0.1"]}';

	public static function unreadable_bodies() {
		return array(
			'cut off'       => array( '{"omobile_trusted_proxies":', 400, 'not valid JSON' ),
			'not UTF-8'     => array( "{\"a\":\"caf\xE9\"}", 400, 'UTF-8' ),
			'not an object' => array( '"text"', 400, 'must be a JSON object' ),
			'too large'     => array( '{"a":"' . str_repeat( 'x', 65536 ) . '"}', 413, '64 KB' ),
			'too deep'      => array( '{"a":' . str_repeat( '[', 16 ) . str_repeat( ']', 16 ) . '}', 400, '16 levels' ),
			'far too deep'  => array( '{"a":' . str_repeat( '[', 9000 ) . str_repeat( ']', 9000 ) . '}', 400, '16 levels' ),
		);
	}

	#[DataProvider( 'unreadable_bodies' )]
	public function test_an_unreadable_body_names_the_cause( $body, $status, $cause ) {
		$this->act_as( 'admin' );

		$reply = $this->rest( 'PUT', self::ROUTE, $body );

		$this->assertSame( $status, $reply->status );
		$this->assertStringContainsString( $cause, $reply->body['message'] );
	}

	public function test_half_an_emoji_costs_only_itself() {
		$this->act_as( 'admin' );

		$reply = $this->rest( 'POST', '/oforum/v1/rooms', '{"name":"\ud83d\ude00 \\\\ud83d \ud83d \uDE00"}' );

		$this->assertSame( "😀 \\ud83d \u{FFFD} \u{FFFD}", $reply->body['name'] );
	}

	public static function json_as_tools_send_it() {
		return array(
			'with a byte-order mark' => array( "\u{FEFF}" . self::BODY . "\r\n", 'application/json' ),
			'from curl -d'           => array( self::BODY, 'application/x-www-form-urlencoded' ),
			'from fetch()'           => array( self::BODY, 'text/plain;charset=UTF-8' ),
		);
	}

	#[DataProvider( 'json_as_tools_send_it' )]
	public function test_json_is_read_as_tools_send_it( $body, $type ) {
		$this->act_as( 'admin' );

		$this->rest( 'PUT', self::ROUTE, $body, array( 'Content-Type' => $type ) );

		$this->assertSame( array( '10.0.0.1' ), get_option( 'omobile_trusted_proxies' ) );
	}

	public function test_access_is_checked_before_input() {
		$this->assertSame( 401, $this->rest( 'PUT', self::ROUTE, '{' )->status );

		$this->act_as( 'member' );
		$this->assertSame( 403, $this->rest( 'PUT', self::ROUTE, '{' )->status );
	}

	public function test_no_shared_cache_may_keep_a_reply() {
		$this->assertStringContainsString( 'private', $this->rest( 'GET', self::ROUTE )->headers['Cache-Control'] );
	}

	public function test_a_failed_write_is_not_answered_with_success() {
		$this->act_as( 'admin' );
		add_filter( 'query', static fn( $sql ) => str_starts_with( $sql, 'UPDATE' ) ? 'UPDATE missing SET a = 1' : $sql );

		$reply = $this->rest( 'PUT', self::ROUTE, self::BODY );

		$this->assertSame( array( 500, 'omobile_database_error' ), array( $reply->status, $reply->body['code'] ) );
		$this->assertStringContainsString( 'database error', $this->take_log() );
	}
}
