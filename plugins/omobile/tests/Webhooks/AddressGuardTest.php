<?php

namespace OMobile\Tests\Webhooks;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Services;
use OMobile\Runtime\AddressGuard;
use OMobile\Webhooks\Target;
use Testing\SiteTestCase;

/** Strings only: nothing here looks a name up or opens a connection. */
final class AddressGuardTest extends SiteTestCase {
	private static function allowed_among( $addresses, $ranges = array() ) {
		return implode( ' ', array_filter( explode( ' ', $addresses ), static fn( $address) => AddressGuard::allows( $address, $ranges ) ) );
	}

	public function test_private_loopback_and_link_local_addresses_are_refused_in_any_spelling() {
		$this->assertSame( '', self::allowed_among( '127.0.0.1 127.255.255.254 0.0.0.0 10.0.0.1 172.16.0.0 172.31.255.255 192.168.1.1 169.254.169.254 100.64.0.1 100.100.100.200 192.0.0.192 198.19.0.1 224.0.0.1 255.255.255.255' ) );
		$this->assertSame( '', self::allowed_among( ':: ::1 0:0:0:0:0:0:0:1 fe80::1 FD00:ec2::254 fec0::1 ff02::1 ::ffff:127.0.0.1 ::ffff:a00:1 ::10.0.0.1 64:ff9b::7f00:1 2002:7f00:1:: 2001:0:1::1' ) );
		$this->assertSame( '', self::allowed_among( '2130706433 0x7f000001 0x7f.1 0177.0.0.1 127.1 127.0.0.1. 010.0.0.1 fe80::1%eth0 8.8.8.8/8 localhost' ) );
	}

	public function test_public_addresses_next_to_those_ranges_are_allowed() {
		$public = '9.255.255.255 11.0.0.0 126.255.255.255 128.0.0.1 172.15.255.255 172.32.0.0 169.255.0.0 192.169.0.1 100.128.0.0 223.255.255.255 2606:4700::1 2001:4860::1 ::ffff:11.0.0.1';

		$this->assertSame( $public, self::allowed_among( $public ) );
	}

	public function test_the_owner_allows_only_what_they_list() {
		$this->assertSame( '10.1.2.3 ::ffff:10.1.2.3 ::1', self::allowed_among( '10.1.2.3 ::ffff:10.1.2.3 ::1 10.2.0.1 127.0.0.1 169.254.169.254', array( '10.1.0.0/16', '::1' ) ) );
	}

	public function test_a_url_cannot_hide_such_an_address() {
		$passes = static function ( $url ) {
			try {
				Services::get( Target::class )->addresses( Target::normalise( $url ) );

				return true;
			} catch ( Failure $refused ) {
				return false;
			}
		};
		$urls   = array( 'http://127.0.0.1:8080/', 'http://LOCALHOST./', 'http://a.localhost', 'http://[::1]/', 'http://[::ffff:10.0.0.1]/', 'http://2130706433/', 'http://0x7f.1/', 'http://①②⑦.0.0.1/', 'http://example.com@10.0.0.1/', 'http://10.0.0.1\@example.com/', 'http://10.0.0.1#@example.com/', 'http://a@b@10.0.0.1/', 'http://%31%30.0.0.1/', 'file:///etc/hosts', 'ftp://11.0.0.1/', "http://11.0.0.1/\r\nHost: a", 'http://11.0.0.1:99999/', 'http://11.0.0.1/' );

		$this->assertSame( array( 'http://11.0.0.1/' ), array_values( array_filter( $urls, $passes ) ) );
	}

	public function test_a_url_is_taken_as_people_paste_it() {
		$this->assertSame(
			array( 'https://example.com/Hook?a=1', 'https://example.com:8443/in', 'https://u:p@xn--bcher-kva.example/%C3%BC', 'https://example.com' ),
			array_map( array( Target::class, 'normalise' ), array( 'HTTPS://Example.com/Hook?a=1#top', 'example.com:8443/in', 'https://u:p@bücher.example/ü', '<https://example.com>' ) )
		);
	}
}
