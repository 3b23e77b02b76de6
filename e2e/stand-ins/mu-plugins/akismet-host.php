<?php
/** Sends what the Akismet plugin asks its service to the test's stand-in. */

if ( defined( 'TEST_AKISMET_URL' ) ) {
	add_filter( 'pre_http_request', static fn( $answer, $args, $url ) => str_contains( $url, 'rest.akismet.com' ) ? wp_remote_post( TEST_AKISMET_URL . wp_parse_url( $url, PHP_URL_PATH ), $args ) : $answer, 1, 3 );
}
