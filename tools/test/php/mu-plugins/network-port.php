<?php
/** Before 6.6, WordPress drops the colon from a new site's domain, and a test site's has a port. */

add_filter(
	'wp_normalize_site_data',
	static fn( $site ) => isset( $site['domain'] ) ? array( 'domain' => DOMAIN_CURRENT_SITE ) + $site : $site,
	20
);
