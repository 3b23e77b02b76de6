<?php
/** Runs the statements in the third argument, and prints a NUL and their result as JSON. */

require __DIR__ . '/request.php';
require "{$argv[1]}/wp-load.php";
require_once ABSPATH . 'wp-admin/includes/admin.php';

try {
	// phpcs:ignore Squiz.PHP.Eval.Discouraged -- Running the given code is this script's job.
	$local_site_result = eval( $argv[3] );
} catch ( Throwable $local_site_error ) {
	// WordPress would log it and answer with an error page that hides the cause.
	fwrite( STDERR, "{$local_site_error}\n" );
	exit( 1 );
}

echo "\0", wp_json_encode( $local_site_result );
