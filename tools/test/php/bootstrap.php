<?php

if ( ! getenv( 'TEST_SITE_ROOT' ) ) {
	fwrite( STDERR, "These tests need a WordPress around them. Run: npm run test:php -- [file]\n" );
	exit( 1 );
}

$argv = array( '', getenv( 'TEST_SITE_ROOT' ), getenv( 'TEST_SITE_HOST' ) );

// WordPress would print a page that does not name the error, and log it to a site that is then deleted.
define( 'WP_DISABLE_FATAL_ERROR_HANDLER', true );
register_shutdown_function(
	static function () {
		$error = error_get_last();
		if ( $error && $error['type'] & ( E_ERROR | E_PARSE | E_COMPILE_ERROR ) ) {
			fwrite( STDERR, "\n{$error['message']} ({$error['file']}:{$error['line']})\n" );
		}
	}
);

require __DIR__ . '/../../site/php/request.php';
require "{$argv[1]}/wp-load.php";
require_once ABSPATH . 'wp-admin/includes/admin.php';
require __DIR__ . '/SiteTestCase.php';

// Each plugin's tests are in the namespace <Plugin>\Tests.
spl_autoload_register(
	static function ( $name ) {
		if ( preg_match( '/^(OMobile|OForum)\\\\Tests\\\\(.+)$/', $name, $parts ) ) {
			require dirname( __DIR__, 3 ) . '/plugins/' . strtolower( $parts[1] ) . '/tests/' . strtr( $parts[2], '\\', '/' ) . '.php';
		}
	}
);
