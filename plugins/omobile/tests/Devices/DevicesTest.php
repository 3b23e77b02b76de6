<?php

namespace OMobile\Tests\Devices;

use OMobile\Tests\AppTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class DevicesTest extends AppTestCase {
	private function register( $fields, $token = null, $install = self::INSTALL ) {
		return $this->app( 'POST', '/devices/register', $fields, $token, $install )->body;
	}

	private function stored( $device ) {
		return $this->save( 'GET', "/devices/{$device['id']}" );
	}

	public function test_ordinary_variation_makes_one_tidy_device() {
		$this->register(
			array(
				'platform'    => 'iOS',
				'locale'      => 'en_US',
				'app_version' => 'v2.1',
				'model'       => 'Test 📱',
				'os_version'  => 18,
			),
			null,
			strtoupper( self::INSTALL )
		);
		$this->register(
			array(
				'timezone'   => 'Europe/Paris',
				'push_token' => null,
			)
		);

		$this->assertSame(
			array( array( 'ios', 'en-US', '2.1', 'Test 📱', '18', 'Europe/Paris' ) ),
			array_map( static fn( $d ) => array( $d['platform'], $d['locale'], $d['app_version'], $d['device_model'], $d['os_version'], $d['timezone'] ), $this->save( 'GET', '/devices' ) )
		);
	}

	public function test_a_push_token_belongs_to_the_newest_install() {
		$old = $this->register( array( 'push_token' => 'token-1' ) );
		$new = $this->register( array( 'push_token' => 'token-1' ), null, self::OTHER );

		$this->assertSame( array( false, true ), array( $this->stored( $old )['has_push_token'], $this->stored( $new )['has_push_token'] ) );
	}

	public function test_logout_or_a_strangers_token_detaches_the_user() {
		$token  = $this->token();
		$device = $this->register( array( 'push_token' => 'token-1' ), $token );
		$this->register( array( 'push_token' => 'token-1' ) );
		$this->assertSame( 'First Member', $this->stored( $device )['user_name'] );

		$this->register( array( 'push_token' => 'token-2' ) );
		$this->assertNull( $this->stored( $device )['user_id'] );

		$this->register( array(), $token );
		$this->assertNotNull( $this->stored( $device )['user_id'] );
		$this->app( 'POST', '/auth/logout', array(), $token );
		$this->assertNull( $this->stored( $device )['user_id'] );
	}

	public static function rules() {
		return array(
			array( array(), 2 ),
			array( array( 'platform' => 'android' ), 1 ),
			array( array( 'min_app_version' => '2.9' ), 2 ),
			array( array( 'min_app_version' => '2.10' ), 1 ),
			array( array( 'max_app_version' => '2.9.0' ), 1 ),
			array( array( 'min_os_version' => '10' ), 1 ),
			array( array( 'locale' => 'EN' ), 1 ),
			array( array( 'locale' => array( 'en_us', 'enm' ) ), 2 ),
			array( array( 'timezone' => 'Europe/Paris' ), 1 ),
			array( array( 'seen_within_days' => 1 ), 2 ),
			array( array( 'not_seen_for_days' => 1 ), 0 ),
			array( array( 'user_ids' => array( 1 ) ), 1 ),
			array( array( 'roles' => array( 'administrator' ) ), 1 ),
			array(
				array(
					'roles'    => array( 'administrator' ),
					'platform' => 'android',
				),
				0,
			),
		);
	}

	#[DataProvider( 'rules' )]
	public function test_a_segment_counts_the_devices_that_meet_every_rule( $rules, $count ) {
		$this->register(
			array(
				'platform'    => 'ios',
				'app_version' => '2.10',
				'os_version'  => '17.4',
				'locale'      => 'en-US',
				'timezone'    => 'Europe/Paris',
			),
			$this->token( 'admin' )
		);
		$this->register(
			array(
				'platform'    => 'android',
				'app_version' => '2.9',
				'os_version'  => '9',
				'locale'      => 'enm',
			),
			null,
			self::OTHER
		);

		$this->assertSame( $count, $this->save( 'POST', '/segments/count', compact( 'rules' ) )['devices'] );
	}

	public function test_a_misspelt_rule_does_not_select_everyone() {
		$this->assertFails(
			400,
			'rest_invalid_param',
			$this->admin(
				'POST',
				'/segments',
				array(
					'name'  => 'iOS',
					'rules' => array( 'platfrom' => 'ios' ),
				)
			)
		);
	}
}
