<?php

namespace OMobile\Tests\Diagnostics;

use OMobile\Runtime\ClientAddress;
use OMobile\Runtime\Services;
use OMobile\Tests\AppTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class ProxyTest extends AppTestCase {
	private const PHONE      = '203.0.113.7';
	private const CLOUDFLARE = '172.70.1.1';

	protected function setUp(): void {
		parent::setUp();
		add_filter( 'pre_http_request', static fn() => new \WP_Error( 'http_request_failed', 'Connection refused' ) );
	}

	private function arrive( $from, $headers ) {
		$_SERVER = array( 'REMOTE_ADDR' => $from ) + $headers + $_SERVER;
	}

	private function site_health( $plugin ) {
		return apply_filters( 'site_status_tests', array( 'direct' => array() ) )['direct'][ "{$plugin}_proxy" ]['test']();
	}

	public static function requests() {
		$for = static fn( ...$hops ) => array( 'HTTP_X_FORWARDED_FOR' => implode( ', ', $hops ) );

		// Where it came from, its headers, the trusted proxies, and the proxy to warn of.
		return array(
			'direct'                      => array( self::PHONE, array(), array(), null ),
			'restored by the web server'  => array( self::PHONE, $for( self::PHONE, self::CLOUDFLARE ), array(), null ),
			'a listed proxy'              => array( '10.0.0.5', $for( self::PHONE . ':4711' ), array( '10.0.0.0/8' ), null ),
			'a header without an address' => array( self::PHONE, $for( 'unknown' ), array(), null ),
			'an unlisted proxy'           => array( '10.0.0.5', $for( self::PHONE ), array(), '10.0.0.5' ),
			'Cloudflare'                  => array( self::CLOUDFLARE, $for( self::PHONE ), array(), self::CLOUDFLARE ),
			'Cloudflare over IPv6'        => array( '2400:cb00::1', $for( self::PHONE ), array(), '2400:cb00::1' ),
			'Cloudflare before a listed'  => array( '10.0.0.5', $for( self::PHONE, self::CLOUDFLARE ), array( '10.0.0.5' ), self::CLOUDFLARE ),
			'only X-Real-IP'              => array( '10.0.0.5', array( 'HTTP_X_REAL_IP' => self::PHONE ), array( '10.0.0.5' ), '10.0.0.5' ),
		);
	}

	#[DataProvider( 'requests' )]
	public function test_both_plugins_warn_of_a_proxy_that_hides_visitors( $from, $headers, $trusted, $proxy ) {
		update_option( 'omobile_trusted_proxies', $trusted );
		update_option( 'of_trusted_proxies', $trusted );
		$this->arrive( $from, $headers );

		$finding = array_column( $this->save( 'GET', '/diagnostics' )['findings'], null, 'id' )['proxy'];
		$this->assertSame( $proxy ? 'warning' : 'good', $finding['status'] );
		foreach ( array( 'omobile', 'oforum' ) as $plugin ) {
			$result = $this->site_health( $plugin );
			$this->assertSame( $proxy ? 'recommended' : 'good', $result['status'] );
			$this->assertStringContainsString( $proxy ?? self::PHONE, $result['description'] );
			$is_cloudflare = in_array( $proxy, array( self::CLOUDFLARE, '2400:cb00::1' ), true );
			$this->assertSame( $is_cloudflare, str_contains( $result['actions'], "{$plugin}_trust_cloudflare" ) );
		}
	}

	public function test_trusting_cloudflare_keeps_the_owners_proxies_and_can_be_repeated() {
		update_option( 'omobile_trusted_proxies', array( '10.0.0.5' ) );
		$this->arrive( '10.0.0.5', array( 'HTTP_X_FORWARDED_FOR' => '192.0.2.66, ' . self::PHONE . ', ' . self::CLOUDFLARE ) );

		$this->save( 'POST', '/diagnostics/trust-cloudflare' );
		$this->save( 'POST', '/diagnostics/trust-cloudflare' );

		$this->assertSame( self::PHONE, Services::get( ClientAddress::class )->get() );
		$this->assertCount( 23, get_option( 'omobile_trusted_proxies' ) );
		$this->assertCount( 1, $this->save( 'GET', '/audit', array( 'object_id' => 'omobile_trusted_proxies' ) ) );
	}

	public function test_a_strangers_cloudflare_worker_cannot_choose_its_address() {
		$this->save( 'POST', '/diagnostics/trust-cloudflare' );
		$this->arrive( self::CLOUDFLARE, array( 'HTTP_X_FORWARDED_FOR' => self::PHONE . ', 2a06:98c0:3600::103' ) );

		$this->assertSame( '2a06:98c0:3600::103', Services::get( ClientAddress::class )->get() );
	}
}
