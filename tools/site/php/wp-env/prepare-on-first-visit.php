<?php
/** The Playground runtime has no `wp-env run`, so the site prepares itself. Its constants are the last thing wp-env sets up. */

add_action(
	'wp_loaded',
	static function (): void {
		$ready = WP_CONTENT_DIR . '/local-site/ready';

		if ( defined( 'LOCAL_SITE_SAMPLE' ) && ! is_file( $ready ) ) {
			require_once WP_CONTENT_DIR . '/local-site/prepare.php';
			if ( ! get_option( 'local_site_prepared' ) ) {
				update_option( 'permalink_structure', '/%postname%/' );
			}
			local_site_prepare( (bool) LOCAL_SITE_SAMPLE );
			delete_option( 'rewrite_rules' );
			touch( $ready );
		}
	},
	100
);
