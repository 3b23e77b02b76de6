<?php
/** Installs WordPress, as a network if the third argument is `network`. */

require __DIR__ . '/request.php';

define( 'WP_INSTALLING', true );
// A network starts as a single site.
define( 'MULTISITE', false );
define( 'WP_SITEURL', "http://{$argv[2]}" );

require "{$argv[1]}/wp-load.php";
require_once ABSPATH . 'wp-admin/includes/upgrade.php';

global $wpdb;

if ( ! is_blog_installed() ) {
	// The installer probes the site over HTTP and mails its owner; neither can work yet.
	add_filter( 'pre_http_request', static fn(): WP_Error => new WP_Error( 'not_serving' ) );
	add_filter( 'pre_wp_mail', '__return_true' );

	wp_install( 'OMobile and OForum', 'admin', 'admin@example.com', true, '', 'password' );
	update_option( 'permalink_structure', '/%postname%/' );

	if ( 'network' === $argv[3] ) {
		foreach ( $wpdb->tables( 'ms_global' ) as $local_site_name => $local_site_table ) {
			$wpdb->{$local_site_name} = $local_site_table;
		}
		install_network();
		populate_network( 1, $argv[2], 'admin@example.com', 'Network', '/', false );
	}

	// The next request makes them; this one has registered its taxonomies for plain permalinks.
	delete_option( 'rewrite_rules' );
}
