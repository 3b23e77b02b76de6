<?php

namespace OMobile\Tests\Privacy;

use OMobile\Privacy\Eraser;
use OMobile\Privacy\People;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Manifest;
use OMobile\Runtime\Services;
use OMobile\Tests\Telemetry\TelemetryTestCase;

final class PrivacyTest extends TelemetryTestCase {
	private $user;
	private $token;

	/** The member's texts all have "mine" in them, and another user's "theirs". */
	protected function setUp(): void {
		global $wpdb;

		parent::setUp();
		$this->user = get_user_by( 'login', 'member' );
		$wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->omobile_webhooks} (url, events, secret, created_at, updated_at) VALUES (%s, 'device.registered', '', NOW(), NOW())", home_url() ) );

		$this->send( $this->named( 'theirs-on-a-shared-device' ), array(), self::INSTALL, $this->token( 'member2' ) );
		$this->use_app( 'member2', 'theirs', self::OTHER );
		$_SERVER['REMOTE_ADDR'] = '198.51.100.77';
		$this->token            = $this->use_app( 'member', 'mine', self::INSTALL );
		$this->roll_up();
	}

	private function use_app( $login, $mark, $install ) {
		$this->login( $login, 'wrong', $install );
		$token  = $this->token( $login, $install );
		$device = $this->app( 'POST', '/devices/register', wp_parse_args( "platform=ios&model={$mark}-phone&push_token={$mark}-token" ), $token, $install )->body;
		$this->session( 'start', array(), $install, $token );
		foreach ( array( $token, null ) as $bearer ) {
			$this->send( json_decode( "[{\"name\":\"note\",\"properties\":{\"text\":\"<a>{$mark}\"}}]" ), array(), $install, $bearer );
		}
		$_SERVER['REMOTE_ADDR'] = '127.0.0.1';
		$this->save( 'PUT', "/devices/{$device['id']}", array( 'locale' => 'fr' ) );

		return $token;
	}

	/** The plugin's tables that hold any of these texts. */
	private function tables_with( ...$texts ) {
		global $wpdb;

		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared
		$holds = static fn( $table ) => preg_match( '/' . implode( '|', array_map( 'preg_quote', $texts ) ) . '/', wp_json_encode( $wpdb->get_results( "SELECT * FROM {$wpdb->prefix}{$table}", ARRAY_N ) ) );

		return array_values( array_filter( Manifest::get( 'tables' ), $holds ) );
	}

	private function export( $email ) {
		$callback = apply_filters( 'wp_privacy_personal_data_exporters', array() )['omobile']['callback'];
		$items    = array();
		$page     = 0;
		do {
			$reply = $callback( $email, ++$page );
			$items = array_merge( $items, $reply['data'] );
		} while ( ! $reply['done'] );

		return $items;
	}

	private function erase( $email ) {
		return apply_filters( 'wp_privacy_personal_data_erasers', array() )['omobile']['callback']( $email, 1 );
	}

	private function assertOnlyTheMemberIsGone() {
		$this->assertSame( array(), $this->tables_with( 'mine', '198.51.100.77' ) );
		$this->assertSame( array( 'omobile_telemetry' ), array_values( array_diff( $this->tables_with( self::INSTALL ), array( 'omobile_auth_sessions' ) ) ), 'Only what the other user did on it.' );
		$this->assertSame( array( 1, 3, 1, 1 ), array( $this->rows_in( 'devices' ), $this->rows_in( 'telemetry' ), $this->rows_in( 'sessions' ), $this->rows_in( 'webhook_deliveries' ) ) );
		$this->assertSame( 0, $this->rows_in( 'auth_sessions', "user_id = {$this->user->ID}" ) );
		$this->assertSame( 401, $this->app( 'GET', '/auth/me', array(), $this->token )->status );
		$this->assertSame( array( 2, 5 ), $this->totals( 'sessions', 'events' ) );
	}

	public function test_an_export_has_all_of_one_persons_records_and_nobody_elses() {
		global $wpdb;

		$push = $this->save( 'POST', '/push-queue', wp_parse_args( 'title=Hello&body=There' ) )['id'];
		$wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->omobile_push_deliveries} (push_id, device_id, driver, due_at) SELECT %d, id, 'fcm', NOW() FROM {$wpdb->omobile_devices}", $push ) );
		$this->app( 'POST', '/crashes/report', array( 'message' => 'Broken' ) );
		$this->send( $this->named( ...array_fill( 0, 500, 'a' ) ) );

		$items = $this->export( strtoupper( $this->user->user_email ) );
		$json  = wp_json_encode( $items );

		$this->assertSame( array_map( 'intval', wp_parse_args( 'omobile-sign_ins=1&omobile-crashes=1&omobile-devices=1&omobile-failed_sign_ins=1&omobile-pushes=1&omobile-sessions=1&omobile-events=502&omobile-active_days=1' ) ), array_count_values( array_column( $items, 'group_id', 'item_id' ) ) );
		foreach ( array( 'mine-phone', 'mine-token', '&lt;a>mine', '198.51.100.77', 'Hello', 'Broken' ) as $text ) {
			$this->assertStringContainsString( $text, $json );
		}
		$this->assertStringNotContainsString( 'theirs', $json );
	}

	public function test_erasing_leaves_nothing_about_the_person_in_any_table() {
		$this->assertCount( 6, $this->tables_with( 'mine', '198.51.100.77' ) );

		$this->assertSame( array( true, false, array(), true ), array_values( $this->erase( $this->user->user_email ) ) );

		$this->assertOnlyTheMemberIsGone();
		$this->assertSame( array(), $this->export( $this->user->user_email ) );
		$this->assertFalse( $this->erase( $this->user->user_email )['items_removed'] );
	}

	public function test_deleting_the_account_in_the_app_removes_its_devices_tokens_and_events() {
		$this->assertSame( 204, $this->app( 'POST', '/auth/account/delete', array( 'password' => 'password' ), $this->token )->status );

		$this->assertOnlyTheMemberIsGone();
	}

	public function test_deleting_the_user_in_wordpress_does_the_same_and_tells_other_features() {
		$told = array();
		add_action(
			'omobile_installs_erased',
			function ( $install_ids, $user_id ) use ( &$told ) {
				$told[] = array( $install_ids, $user_id, $this->rows_in( 'devices' ) );
			},
			10,
			2
		);

		wp_delete_user( $this->user->ID );

		$this->assertOnlyTheMemberIsGone();
		$this->assertSame( array( array( array( self::INSTALL ), $this->user->ID, 2 ) ), $told );
	}

	public function test_a_long_erasure_goes_on_where_it_stopped() {
		$this->send( $this->named( ...array_fill( 0, 500, 'mine' ) ) );
		$step = fn() => Services::get( Eraser::class )->erase( People::with_id( $this->user->ID ), new Deadline( 0 ) )[1];

		$this->assertSame( array( false, true ), array( $step(), $step() ) );
		$this->assertOnlyTheMemberIsGone();
	}

	public function test_an_address_without_an_account_has_only_its_failed_sign_ins() {
		$this->login( 'stranger@example.org', 'wrong' );

		$this->assertSame( array( 'omobile-failed_sign_ins' ), array_column( $this->export( 'stranger@example.org' ), 'group_id' ) );
		$this->erase( 'stranger@example.org' );
		$this->assertSame( array( array(), 5, 2 ), array( $this->tables_with( 'stranger' ), $this->rows_in( 'telemetry' ), $this->rows_in( 'login_attempts' ) ) );
	}

	public function test_a_managers_changes_stay_in_the_audit_log_without_their_name() {
		$admin   = get_user_by( 'login', 'admin' );
		$entries = $this->rows_in( 'audit', "actor_id = {$admin->ID}" );
		$this->assertSame( array_fill( 0, 2, 'omobile-changes' ), array_column( $this->export( $admin->user_email ), 'group_id' ) );

		$this->erase( $admin->user_email );

		$this->assertSame( $entries, $this->rows_in( 'audit', "actor_id = 0 AND actor_name = '' AND ip_address = ''" ) );
	}
}
