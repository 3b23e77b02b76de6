<?php

declare( strict_types=1 );

namespace OForum\Import;

/**
 * Asked on every page of the site, so it is kept apart from the lookup itself.
 *
 * @internal
 */
final class OldAddressSigns {
	public const OPTION = 'oforum_old_addresses';

	private const OLD_QUERY_VARS = array( 'forum', 'topic', 'reply', 'topic-tag', 'bbp_user', 'bbp_view', 'bbp_search' );

	/** Whether this request may be for an old address. Unlike get_option(), a look among the loaded options is no query. */
	public static function are_present(): bool {
		global $wp;

		if ( ! isset( wp_load_alloptions()[ self::OPTION ] ) ) {
			return false;
		}
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- Only compared.
		$vars = $wp->query_vars + ( $wp->request ? array() : $_GET );
		$asks = array( ...array_keys( $vars ), is_string( $vars['post_type'] ?? null ) ? $vars['post_type'] : '' );
		// While core has the rules of a plugin that is gone, its addresses show the home page.
		$is_home_instead = $wp->request && ! array_filter( $vars ) && ( is_home() || is_front_page() );

		return is_404() || 404 === http_response_code() || $is_home_instead || array_intersect( $asks, self::OLD_QUERY_VARS );
	}
}
