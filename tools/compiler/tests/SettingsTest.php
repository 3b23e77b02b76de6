<?php

namespace Testing\Runtime;

use OMobile\Runtime\Services;
use OMobile\Runtime\Settings;
use Testing\SiteTestCase;

final class SettingsTest extends SiteTestCase {
	private function proxies() {
		return Services::get( Settings::class )->get( 'omobile_trusted_proxies' );
	}

	public function test_a_saved_setting_is_stored_in_its_normal_form() {
		$this->act_as( 'admin' );

		$reply = $this->rest( 'PUT', '/omobile/v1/admin/settings', array( 'omobile_trusted_proxies' => array( " 10.1.2.3/8\u{A0}", '2001:DB8:0::1' ) ) );

		$this->assertSame( 200, $reply->status );
		$this->assertSame( array( '10.0.0.0/8', '2001:db8::1' ), $this->proxies() );
	}

	public function test_a_value_that_does_not_fit_is_named_and_nothing_is_saved() {
		$this->act_as( 'admin' );

		$reply = $this->rest( 'PUT', '/omobile/v1/admin/settings', array( 'omobile_trusted_proxies' => array( '10.0.0.1', 'my-proxy' ) ) );

		$this->assertSame( 400, $reply->status );
		$this->assertStringContainsString( 'my-proxy', $reply->body['data']['params']['omobile_trusted_proxies[1]'] );
		$this->assertSame( array(), $this->proxies() );
	}

	public function test_a_misspelt_setting_is_refused() {
		$this->act_as( 'admin' );

		$reply = $this->rest( 'PUT', '/omobile/v1/admin/settings', array( 'omobile_trusted_proxy' => array() ) );

		$this->assertSame( 400, $reply->status );
		$this->assertStringStartsWith( 'omobile_trusted_proxy is not a known field', $reply->body['message'] );
	}

	public function test_a_value_reads_the_same_from_the_cache_and_from_the_database() {
		foreach ( array( array( 'omobile_public_config', 1, true ), array( 'of_guest_read', 0, false ), array( 'of_guest_read', false, false ), array( 'omobile_audit_days', 7, 7 ) ) as list( $name, $saved, $expected ) ) {
			$settings = str_starts_with( $name, 'of_' ) ? new \OForum\Runtime\Settings() : new Settings();
			update_option( $name, $saved );
			$cached = $settings->get( $name );
			$this->next_request();

			$this->assertSame( array( $expected, $expected ), array( $cached, $settings->get( $name ) ), $name );
		}
	}

	public function test_an_option_spoilt_by_hand_reads_as_the_default() {
		update_option( 'omobile_trusted_proxies', 'nonsense' );

		$this->assertSame( array(), $this->proxies() );
	}
}
