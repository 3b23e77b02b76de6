<?php

namespace OMobile\Tests\Config;

use OMobile\Tests\AppTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class ConfigTest extends AppTestCase {
	public function test_config_needs_a_token_until_the_owner_opens_it() {
		$this->assertSame( 401, $this->app( 'GET', '/config' )->status );
		$this->assertStringStartsWith( '{"flags":{},"remote_config":{},"announcements":[]', $this->config()->json );
	}

	public function test_nobody_passes_an_access_rule_that_no_feature_answers() {
		$token = $this->token();
		remove_all_filters( 'omobile_access_rule_config' );

		$this->assertSame( array( 401, 403 ), array( $this->config()->status, $this->app( 'GET', '/config', array(), $token )->status ) );
	}

	public function test_a_filter_that_returns_nothing_leaves_the_config_whole_and_is_named() {
		update_option( 'omobile_public_config', 1 );
		$this->flag( 'one' );
		$whole = $this->config()->json;
		add_filter( 'doing_it_wrong_trigger_error', '__return_false' );
		add_filter( 'omobile_config_payload', '__return_null' );
		$complaints = did_action( 'doing_it_wrong_run' );

		$this->assertStringContainsString( '"one"', $whole );
		$this->assertSame( $whole, $this->config()->json );
		$this->assertSame( $complaints + 1, did_action( 'doing_it_wrong_run' ) );
	}

	public function test_values_come_back_as_saved() {
		$json = '{"a":{},"b":[],"0":"5","nested":[{"x":null}],"text":"a\\\\b <i>"}';
		$this->save( 'PUT', '/remote-config', "{\"key\":\"0\",\"type\":\"json\",\"value\":{$json}}" );
		$this->flag(
			'label',
			array(
				'type'  => 'string',
				'value' => ' 007 ',
			)
		);

		$this->assertStringContainsString( "\"remote_config\":{\"0\":{$json}}", $this->config()->json );
		$this->assertSame( ' 007 ', $this->config()->body['flags']['label']['value'] );
	}

	public static function bad_flags() {
		return array(
			array( 'value', array( 'value' => 'perhaps' ) ),
			array(
				'value',
				array(
					'type'  => 'number',
					'value' => 'ten',
				),
			),
			array(
				'value',
				array(
					'type'  => 'string',
					'value' => 5,
				),
			),
			array(
				'value',
				array(
					'type'  => 'json',
					'value' => '{"a":',
				),
			),
			array( 'type', array( 'type' => 'date' ) ),
			array( 'key', array( 'key' => 'two words' ) ),
			array( 'rollout_pct', array( 'rollout_pct' => 101 ) ),
			array( 'segment_id', array( 'segment_id' => 999 ) ),
		);
	}

	#[DataProvider( 'bad_flags' )]
	public function test_a_bad_flag_names_its_field_and_changes_nothing( $field, $fields ) {
		$before = $this->flag( 'kept' );

		$reply = $this->admin(
			'POST',
			'/flags',
			$fields + array(
				'key'   => 'kept',
				'type'  => 'boolean',
				'value' => false,
			)
		);

		$this->assertSame( array( 400, array( $field ) ), array( $reply->status, array_keys( $reply->body['data']['params'] ) ) );
		$this->assertSame( array( $before ), $this->save( 'GET', '/flags' ) );
	}

	public function test_rollouts_are_even_independent_and_only_grow() {
		update_option( 'omobile_public_config', 1 );
		$this->flag( 'first', array( 'rollout_pct' => 10 ) );
		$this->flag( 'second', array( 'rollout_pct' => 10 ) );
		$installs = array_map( static fn( $n ) => sprintf( '%08x-0000-4000-8000-000000000000', $n ), range( 1, 10000 ) );
		$reached  = function ( $ids ) {
			$found = array(
				'first'  => array(),
				'second' => array(),
			);
			$cache = \OMobile\Runtime\Services::get( \OMobile\Config\ConfigCache::class )->definitions();
			foreach ( $ids as $id ) {
				foreach ( wp_list_filter( ( new \OMobile\Config\Evaluation( \OMobile\Runtime\Services::get( \OMobile\Segments\SegmentStore::class ), $cache, $id, 0, array() ) )->payload()['flags'], array( 'value' => true ) ) as $key => $flag ) {
					$found[ $key ][] = $id;
				}
			}

			return $found;
		};

		$at_ten = $reached( $installs );
		$this->assertEqualsWithDelta( 1000, count( $at_ten['first'] ), 100 );
		$this->assertEqualsWithDelta( 1000, count( $at_ten['second'] ), 100 );
		$this->assertEqualsWithDelta( 100, count( array_intersect( $at_ten['first'], $at_ten['second'] ) ), 35 );

		$inside  = $at_ten['first'][0];
		$outside = current( array_diff( $installs, $at_ten['first'] ) );
		$values  = array_map( fn( $id ) => $this->config( array(), $id )->body['flags']['first']['value'], array( $inside, $outside, strtoupper( $inside ) ) );
		$this->assertSame( array( true, false, true ), $values );

		$this->save( 'PUT', '/flags/first', array( 'rollout_pct' => 30 ) );
		\OMobile_REST_Config::invalidate_cache();
		$this->next_request();
		$this->assertSame( $at_ten['first'], $reached( $at_ten['first'] )['first'] );
	}

	public function test_a_targeted_flag_follows_its_segment_and_the_preview_says_why() {
		$segment = $this->save(
			'POST',
			'/segments',
			array(
				'name'  => 'iOS',
				'rules' => array( 'platform' => 'ios' ),
			)
		);
		$this->flag(
			'layout',
			array(
				'type'       => 'string',
				'value'      => 'grid',
				'off_value'  => 'list',
				'segment_id' => $segment['id'],
			)
		);
		$this->app( 'POST', '/devices/register', array( 'platform' => 'iOS' ) );
		$layout = fn( ...$args ) => $this->config( ...$args )->body['flags']['layout']['value'];

		$this->assertSame( array( 'grid', 'list', 'grid' ), array( $layout(), $layout( array(), self::OTHER ), $layout( array( 'platform' => 'ios' ), self::OTHER ) ) );
		$this->assertSame( 409, $this->admin( 'DELETE', "/segments/{$segment['id']}" )->status );

		$this->save(
			'PUT',
			"/segments/{$segment['id']}",
			array(
				'name'  => 'Android',
				'rules' => array( 'platform' => 'android' ),
			)
		);
		$preview = $this->save( 'GET', '/config-preview', array( 'install_id' => self::INSTALL ) );
		$this->assertSame( array( 'list', 'outside_segment' ), array( $layout(), $preview['flags'][0]['reason'] ) );
		$this->assertSame( $this->config()->body, $preview['config'] );
	}

	public function test_only_live_announcements_are_sent() {
		$at = static fn( $offset ) => gmdate( 'c', time() + $offset );
		foreach ( array(
			'live'    => array(
				'starts_at'  => $at( -60 ),
				'expires_at' => $at( 600 ),
			),
			'later'   => array( 'starts_at' => $at( 600 ) ),
			'expired' => array( 'expires_at' => $at( -60 ) ),
			'off'     => array( 'active' => false ),
		) as $title => $fields ) {
			$this->config();
			$this->save( 'POST', '/announcements', compact( 'title' ) + $fields );
		}

		$this->assertSame( array( 'live' ), array_column( $this->config()->body['announcements'], 'title' ) );
	}

	public static function versions() {
		return array(
			array( 'android', '2.8.9', 'blocked' ),
			array( 'android', '2.9.0-beta.1', 'blocked' ),
			array( 'android', 'v2.9', 'supported' ),
			array( 'android', '2.10.0+77', 'deprecated' ),
			array( 'ios', '2.10', 'supported' ),
			array( 'ios', '1.0.0', 'deprecated' ),
		);
	}

	#[DataProvider( 'versions' )]
	public function test_versions_compare_as_people_mean_them( $platform, $version, $status ) {
		$this->save(
			'POST',
			'/app-versions',
			array(
				'version'      => '2.10',
				'status'       => 'deprecated',
				'min_required' => '2.9',
			)
		);
		$this->save(
			'POST',
			'/app-versions',
			array(
				'version'  => '2.10.0',
				'platform' => 'ios',
			)
		);
		$this->save(
			'POST',
			'/app-versions',
			array(
				'version' => '1.0',
				'status'  => 'deprecated',
			)
		);

		$check = $this->app( 'GET', '/version-check', compact( 'platform', 'version' ) )->body;

		$this->assertSame( array( $status, 'blocked' === $status ), array( $check['status'], $check['force_update'] ) );
	}

	public function test_the_public_hooks_work() {
		$updates = array();
		$adapter = new class() implements \OMobile_Storage_Interface {
			public $values = array();

			public function get( $key ): mixed {
				return $this->values[ $key ] ?? null;
			}

			public function set( $key, $value, $seconds = 0 ): void {
				$this->values[ $key ] = $value;
			}

			public function delete( $key ): void {
				unset( $this->values[ $key ] );
			}
		};
		add_filter( 'omobile_storage_adapter', static fn() => $adapter );
		add_filter( 'omobile_config_payload', static fn( $payload, $install ) => $payload + compact( 'install' ), 10, 2 );
		add_action(
			'omobile_flag_updated',
			static function ( ...$args ) use ( &$updates ) {
				$updates[] = $args;
			},
			10,
			2
		);

		$this->flag( 'beta' );
		$this->assertSame( array( array( 'beta', true ) ), $updates );
		$this->assertSame( array( self::INSTALL, self::OTHER ), array( $this->config()->body['install'], $this->config( array(), self::OTHER )->body['install'] ) );
		$this->assertCount( 1, $adapter->values );

		add_filter( 'omobile_admin_cap', static fn() => 'manage_options' );
		$this->act_as( 'manager' );
		$this->assertSame( 403, $this->rest( 'GET', '/omobile/v1/admin/flags' )->status );
	}
}
