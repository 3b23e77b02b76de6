<?php
/** A page cache with Cache Enabler's hooks. Unlike it, this one keeps any guest's GET that is not marked, whatever its query. */

define( 'CACHE_ENABLER_VERSION', '1.8' );

add_action(
	'init',
	static function (): void {
		$address = $_SERVER['REQUEST_URI'] ?? ''; // phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Only a key.
		if ( 'GET' !== ( $_SERVER['REQUEST_METHOD'] ?? '' ) || 'cli' === PHP_SAPI || is_user_logged_in() ) { // phpcs:ignore WordPress.Security.ValidatedSanitizedInput
			return;
		}
		$kept = get_option( 'cached_pages', array() )[ $address ] ?? null;
		if ( $kept ) {
			header( 'X-Cache: hit' );
			exit( $kept ); // phpcs:ignore WordPress.Security.EscapeOutput -- A whole page.
		}

		ob_start();
		$keep = static function () use ( $address ): void {
			if ( ! defined( 'DONOTCACHEPAGE' ) && 200 === http_response_code() ) {
				update_option( 'cached_pages', array( $address => ob_get_contents() ) + get_option( 'cached_pages', array() ), false );
			}
		};
		add_action( 'shutdown', $keep, 0 );
	}
);

add_action( 'cache_enabler_clear_site_cache', static fn() => delete_option( 'cached_pages' ) );

add_action(
	'cache_enabler_clear_page_cache_by_url',
	static fn( string $url ) => update_option( 'cached_pages', array_diff_key( get_option( 'cached_pages', array() ), array( wp_make_link_relative( $url ) => true ) ) )
);
