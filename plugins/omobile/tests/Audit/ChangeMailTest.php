<?php

namespace OMobile\Tests\Audit;

use OMobile\Tests\AppTestCase;

final class ChangeMailTest extends AppTestCase {
	private const WEBHOOK = array(
		'url'    => 'https://receiver.invalid/path-secret',
		'events' => array( 'crash.new' ),
	);

	private function key( $fields = array() ) {
		return $this->save( 'POST', '/api-keys', $fields + array( 'name' => 'Night & day' ) )['key'];
	}

	private function mail_after_cron() {
		do_action( 'omobile_mail_changes' );

		return $this->take_mail();
	}

	public function test_changed_guards_make_one_mail_that_says_who_changed_what() {
		$guards = array(
			'omobile_account_failure_limit'     => 100,
			'omobile_address_failure_limit'     => 9999,
			'omobile_lockout_minutes'           => 1,
			'omobile_audit_days'                => 1,
			'omobile_token_namespaces'          => array( 'wp/v2' ),
			'omobile_access_token_minutes'      => 1440,
			'omobile_refresh_token_days'        => 730,
			'omobile_refresh_reuse_seconds'     => 300,
			'omobile_webhook_allowed_addresses' => array( '192.0.2.0/24' ),
			'omobile_trusted_proxies'           => array( '198.51.100.1', '198.51.100.2' ),
			'omobile_public_config'             => true,
		);
		$this->assertSame( 200, $this->app( 'PUT', '/admin/settings', $guards, $this->key(), null )->status );
		$this->assertSame( array(), $this->take_mail(), 'The request does not wait for the mail.' );

		$mail = $this->mail_after_cron();
		$this->assertSame( array( 'admin@example.com' ), array_column( $mail, 'to' ) );
		foreach ( array_keys( $guards ) as $name ) {
			$this->assertStringContainsString( $name, $mail[0]['message'] );
		}
		$this->assertMatchesRegularExpression( '/Failures that lock an account.* from 5 to 100\./', $mail[0]['message'] );
		$this->assertStringContainsString( 'from [] to ["wp/v2"]', $mail[0]['message'] );
		$this->assertMatchesRegularExpression( '/API key “Night & day”.*127\.0\.0\.1/', $mail[0]['message'] );
		$this->assertSame( array(), $this->mail_after_cron() );
	}

	public function test_whoever_changes_the_trusted_proxies_cannot_choose_the_address_in_the_mail() {
		$_SERVER['HTTP_X_FORWARDED_FOR'] = '192.0.2.66';
		$this->save( 'PUT', '/settings', wp_parse_args( 'omobile_trusted_proxies[]=127.0.0.1&omobile_audit_days=1' ) );

		$message = $this->mail_after_cron()[0]['message'];
		$this->assertSame( 2, substr_count( $message, 'at 127.0.0.1' ), $message );
	}

	public function test_a_user_is_named_and_other_or_unchanged_settings_send_nothing() {
		$this->save( 'PUT', '/settings', wp_parse_args( 'omobile_config_cache_seconds=5&omobile_audit_days=365' ) );
		$this->assertSame( array(), $this->mail_after_cron() );

		$this->save( 'PUT', '/settings', array( 'omobile_audit_days' => 30 ) );
		$this->assertStringContainsString( 'the user “' . wp_get_current_user()->display_name, $this->mail_after_cron()[0]['message'] );
	}

	public function test_a_mail_that_fails_is_sent_later_even_past_the_logs_retention() {
		global $wpdb;

		$this->save( 'PUT', '/settings', array( 'omobile_audit_days' => 1 ) );
		add_filter( 'pre_wp_mail', '__return_false', PHP_INT_MAX );
		$this->mail_after_cron();
		remove_filter( 'pre_wp_mail', '__return_false', PHP_INT_MAX );
		$wpdb->query( "UPDATE {$wpdb->omobile_audit} SET created_at = created_at - INTERVAL 2 DAY" );
		do_action( 'omobile_prune_audit' );

		$this->assertStringContainsString( 'from 365 to 1.', $this->mail_after_cron()[0]['message'] );
	}

	public function test_what_an_expiring_key_leaves_behind_is_reported() {
		$this->app( 'POST', '/admin/webhooks', self::WEBHOOK, $this->key(), null );
		$id = $this->save( 'POST', '/webhooks', self::WEBHOOK )['id'];
		$this->assertSame( array(), $this->mail_after_cron() );

		$key     = $this->key( array( 'expires_at' => gmdate( 'c', time() + HOUR_IN_SECONDS ) ) );
		$changes = array(
			'added webhook'       => array( 'POST', '/admin/webhooks', self::WEBHOOK ),
			'elsewhere.invalid'   => array( 'PUT', "/admin/webhooks/{$id}", array( 'url' => 'https://elsewhere.invalid/path-secret' ) ),
			'replaced the secret' => array( 'POST', "/admin/webhooks/{$id}/secret", array() ),
			'push credentials'    => array( 'PUT', '/admin/push-drivers/expo', array( 'access_token' => 'path-secret' ) ),
		);
		foreach ( $changes as $words => $request ) {
			$reply = $this->app( ...array( ...$request, $key, null ) );
			$this->assertLessThan( 300, $reply->status, $reply->json );

			$message = $this->mail_after_cron()[0]['message'];
			$this->assertStringContainsString( $words, $message );
			$this->assertStringNotContainsString( 'path-secret', $message );
		}
	}
}
