<?php
/** The Playground runtime has no `wp-env run`, so the site prepares itself. Its constants are the last thing wp-env sets up. */

add_action(
	'wp_loaded',
	static function (): void {
		$ready = WP_CONTENT_DIR . '/local-site/ready';

		if ( defined( 'LOCAL_SITE_SAMPLE' ) && ! is_file( $ready ) ) {
			require_once WP_CONTENT_DIR . '/local-site/activate.php';
			require_once WP_CONTENT_DIR . '/local-site/prepare.php';
			local_site_activate( array() );
			local_site_prepare( (bool) LOCAL_SITE_SAMPLE );
			touch( $ready );
		}
	},
	100
);
