<?php
/** Sends the site's mail to the test's SMTP server, as a mail plugin would. */

if ( defined( 'TEST_SMTP_PORT' ) ) {
	add_action( 'plugins_loaded', static fn() => remove_all_filters( 'pre_wp_mail' ) );
	add_filter( 'wp_mail_from', static fn() => 'forum@example.com' );
	add_action(
		'phpmailer_init',
		static function ( $mailer ) {
			$mailer->isSMTP();
			$mailer->set( 'Host', '127.0.0.1' );
			$mailer->set( 'Port', TEST_SMTP_PORT );
		}
	);
}
