<?php

namespace Testing\Runtime;

use OMobile\Runtime\AddressRange;
use OMobile\Runtime\ClientAddress;
use OMobile\Runtime\Services;
use PHPUnit\Framework\Attributes\DataProvider;
use Testing\SiteTestCase;

final class ClientAddressTest extends SiteTestCase {
	public static function requests() {
		return array(
			'a stranger’s header is ignored'    => array( '203.0.113.9', '198.51.100.1', '203.0.113.9' ),
			'a listed proxy is believed'        => array( '192.0.2.5', '198.51.100.1', '198.51.100.1' ),
			'but not what the client put first' => array( '192.0.2.5', '203.0.113.1, 198.51.100.1, 192.0.2.6', '198.51.100.1' ),
			'an IPv4 port is dropped'           => array( '192.0.2.5', '198.51.100.1:4711', '198.51.100.1' ),
			'an IPv6 port is dropped'           => array( '192.0.2.5', '[2001:DB8::7]:4711', '2001:db8::7' ),
			'a dual-stack server'               => array( '::ffff:192.0.2.5', '198.51.100.1', '198.51.100.1' ),
			'nonsense ends the chain'           => array( '192.0.2.5', '198.51.100.1, unknown', '192.0.2.5' ),
		);
	}

	#[DataProvider( 'requests' )]
	public function test_only_listed_proxies_can_name_the_client( $remote, $forwarded, $expected ) {
		update_option( 'omobile_trusted_proxies', array( '192.0.2.0/24' ) );
		$_SERVER['REMOTE_ADDR']          = $remote;
		$_SERVER['HTTP_X_FORWARDED_FOR'] = $forwarded;

		$this->assertSame( $expected, Services::get( ClientAddress::class )->get() );
	}

	public function test_an_ipv6_client_is_counted_by_its_network() {
		$_SERVER['REMOTE_ADDR'] = '2001:db8:1:2:3:4:5:6';

		$this->assertSame( '2001:db8:1:2::/64', Services::get( ClientAddress::class )->network() );
	}

	public function test_a_range_ends_where_its_bits_say() {
		$range = AddressRange::parse( '198.51.100.70/27' );

		$this->assertSame( '198.51.100.64/27', (string) $range );
		$this->assertSame(
			array( false, true, true, false, false ),
			array_map( array( $range, 'contains' ), array( '198.51.100.63', '198.51.100.64', '198.51.100.95', '198.51.100.96', '2001:db8::1' ) )
		);
	}

	public function test_what_is_no_range_is_refused() {
		foreach ( array( '', '192.0.2', '192.0.2.0/33', '192.0.2.0/', '192.0.2.0/-1', '2001:db8::/129', 'example.com' ) as $text ) {
			$this->assertNull( AddressRange::parse( $text ), $text );
		}
	}
}
