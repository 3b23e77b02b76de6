<?php
/** The importer's hooks. */

declare( strict_types=1 );

namespace OForum;

use OForum\Runtime\Services;

defined( 'ABSPATH' ) || exit;

// Import. Unlike get_option(), a look among the loaded options is no query on a site that imported nothing.
add_action(
	'template_redirect',
	static function (): void {
		global $wp;

		if ( ! isset( wp_load_alloptions()['oforum_old_addresses'] ) ) {
			return;
		}
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- Only compared.
		$vars = $wp->query_vars + ( $wp->request ? array() : $_GET );
		$asks = array( ...array_keys( $vars ), is_string( $vars['post_type'] ?? null ) ? $vars['post_type'] : '' );
		// While core has the rules of a plugin that is gone, its addresses show the home page.
		$is_lost = is_404() || 404 === http_response_code() || ( $wp->request && ! array_filter( $vars ) && ( is_home() || is_front_page() ) );

		if ( $is_lost || array_intersect( $asks, array( 'forum', 'topic', 'reply', 'topic-tag', 'bbp_user', 'bbp_view', 'bbp_search' ) ) ) {
			Services::get( Import\OldAddresses::class )->redirect( (string) $wp->request );
		}
	},
	-10,
	0
);
add_action( 'cli_init', static fn() => \WP_CLI::add_command( 'oforum import', Import\ImportCommand::class ), 10, 0 );
