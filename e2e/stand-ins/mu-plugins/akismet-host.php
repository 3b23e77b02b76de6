<?php
/** Sends what is meant for Akismet's service to the test's stand-in, with the scheme and the time limit in headers. */

if ( defined( 'TEST_AKISMET_URL' ) ) {
	add_filter(
		'pre_http_request',
		static function ( $answer, $args, $url ) {
			if ( ! str_contains( $url, 'rest.akismet.com' ) ) {
				return $answer;
			}
			$args['headers']['X-Scheme']  = wp_parse_url( $url, PHP_URL_SCHEME );
			$args['headers']['X-Timeout'] = $args['timeout'];

			return wp_remote_post( TEST_AKISMET_URL . wp_parse_url( $url, PHP_URL_PATH ), $args );
		},
		1,
		3
	);
}
