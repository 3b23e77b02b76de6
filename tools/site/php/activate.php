<?php

require_once __DIR__ . '/approve.php';

/** @param list<string> $slugs */
function local_site_activate( array $slugs ): void {
	foreach ( $slugs as $slug ) {
		$result = activate_plugin( "{$slug}/{$slug}.php", '', is_multisite() );
		if ( is_wp_error( $result ) ) {
			throw new RuntimeException( "{$slug}: {$result->get_error_message()} " . wp_json_encode( $result->get_error_data() ) );
		}
	}
	local_site_approve_accounts();
}
