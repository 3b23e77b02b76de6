<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Permalinks\ForumPage;
use OForum\Permalinks\RewriteRules;
use OForum\Runtime\Manifest;

/**
 * Whether a request is for the forum. Every page of the site asks, so this loads little else.
 *
 * @internal
 * @phpstan-type OwnPage array{slug: string, query_vars: list<string>|null, even_if_closed: bool, handler: array{class-string, string}}
 */
final class Address {
	/** @return list<OwnPage> What the features declare under `pages`, the most specific address first. */
	public static function own_pages(): array {
		return Manifest::load( 'pages' );
	}

	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public static function add_query_vars( array $names ): array {
		$declared = array_merge( ...array_filter( array_column( self::own_pages(), 'query_vars' ) ) );

		return array_merge( $names, array_unique( $declared ), array( 'of_page', RewriteRules::PAGE ) );
	}

	/** @param array<string, mixed> $vars */
	public static function is_forum_address( array $vars ): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- Only compared.
		$view = sanitize_key( $_GET['of_view'] ?? '' );

		foreach ( self::own_pages() as $page ) {
			$has_its_var = isset( $page['query_vars'][0] ) && array_key_exists( $page['query_vars'][0], $vars );
			// A mail's link must work where the forum page answers 404.
			if ( $has_its_var || ( $page['even_if_closed'] && $page['slug'] === $view ) ) {
				return true;
			}
		}

		return false;
	}

	public static function is_forum_request(): bool {
		return get_query_var( 'of_route' ) || ( is_page() && ForumPage::is_in_any_language( get_queried_object_id() ) );
	}

	/** False for the forum page's own address, which exists whoever asks. */
	public static function is_below_forum_page(): bool {
		return get_query_var( 'of_route' ) || get_query_var( 'of_page' );
	}
}
