<?php
/** What a web server's rewrite rules do for WordPress, for `php -S`. */

// phpcs:disable WordPress.Security.ValidatedSanitizedInput, WordPress.WP.AlternativeFunctions -- WordPress is not loaded yet.
$local_site_root = $_SERVER['DOCUMENT_ROOT'];
$local_site_path = rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] );
// phpcs:enable

if ( '/' !== $local_site_path && ! str_contains( $local_site_path, "\0" ) && file_exists( $local_site_root . $local_site_path ) ) {
	return false;
}

// A network's sites share core's scripts: /second/wp-admin/ is /wp-admin/.
$local_site_script = preg_match( '#^/[\w-]+(/wp-admin/(?:[\w-]+\.php)?|/wp-[\w-]+\.php)$#D', $local_site_path, $local_site_match )
	? preg_replace( '#/$#', '/index.php', $local_site_match[1] )
	: '/index.php';

if ( ! is_file( $local_site_root . $local_site_script ) ) {
	$local_site_script = '/index.php';
}

$_SERVER['SCRIPT_FILENAME'] = $local_site_root . $local_site_script;
$_SERVER['SCRIPT_NAME']     = $local_site_script;
$_SERVER['PHP_SELF']        = $local_site_script;
unset( $_SERVER['PATH_INFO'] );

chdir( dirname( $local_site_root . $local_site_script ) );
require $local_site_root . $local_site_script;
