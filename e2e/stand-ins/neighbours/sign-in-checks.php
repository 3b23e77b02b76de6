<?php
/**
 * What security plugins do to signing in, each behind an option: a question on the forms, one that needs a script, and a moved page.
 * Load it as a must-use plugin.
 */

if ( get_option( 'checks_question' ) ) {
	$checks_ask    = static fn() => print( '<label>Two and two <input name="checks_answer"></label>' );
	$checks_refuse = static fn( $result ) => '4' === ( $_POST['checks_answer'] ?? '' ) || ! $_POST ? $result : new WP_Error( 'checks', 'Wrong sum.' ); // phpcs:ignore WordPress.Security

	add_action( 'login_form', $checks_ask );
	add_action( 'register_form', $checks_ask );
	add_action(
		'login_init',
		static function () use ( $checks_refuse ): void {
			add_filter( 'authenticate', $checks_refuse, 50 );
			add_filter( 'registration_errors', $checks_refuse );
		}
	);
}
if ( get_option( 'checks_script' ) ) {
	add_action( 'login_enqueue_scripts', '__return_null' );
}
if ( get_option( 'checks_moved' ) ) {
	add_filter( 'site_url', static fn( $url ) => str_replace( 'wp-login.php', 'side-door/', $url ) );
}
if ( get_option( 'checks_no_mail' ) ) {
	add_filter(
		'pre_wp_mail',
		static function ( $sent, $mail ): bool {
			do_action( 'wp_mail_failed', new WP_Error( 'wp_mail_failed', 'No server.', array( 'to' => (array) $mail['to'] ) ) );

			return false;
		},
		PHP_INT_MAX,
		2
	);
}
