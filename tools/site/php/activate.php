<?php

/** @param list<string> $slugs */
function local_site_activate( array $slugs ): void {
	global $wp_rewrite;

	if ( ! get_option( 'local_site_prepared' ) ) {
		$wp_rewrite->set_permalink_structure( '/%postname%/' );
		delete_option( 'rewrite_rules' );
	}

	foreach ( $slugs as $slug ) {
		$result = activate_plugin( "{$slug}/{$slug}.php", '', is_multisite() );
		if ( is_wp_error( $result ) ) {
			throw new RuntimeException( "{$slug}: {$result->get_error_message()} " . wp_json_encode( $result->get_error_data() ) );
		}
	}
}
