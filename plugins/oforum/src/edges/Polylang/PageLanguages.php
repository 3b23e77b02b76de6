<?php

declare( strict_types=1 );

namespace OForum\Polylang;

/**
 * What Polylang knows of pages. It has no functions while it is being updated or has been turned off by a filter.
 *
 * @internal
 */
final class PageLanguages {
	/**
	 * @param array<string, int> $none
	 * @return array<string, int> By locale.
	 */
	public static function translations( array $none, int $page_id ): array {
		if ( ! function_exists( 'pll_get_post_translations' ) ) {
			return $none;
		}
		$ids = array();
		foreach ( pll_get_post_translations( $page_id ) as $id ) {
			$ids[ (string) pll_get_post_language( $id, 'locale' ) ] = (int) $id;
		}

		return $ids;
	}

	/** As a folder, a subdomain, a domain or a parameter, whichever the owner chose. */
	public static function add_language( string $url, int $page_id ): string {
		$language = self::of_page( $page_id );
		if ( ! $language || ! self::is_in_addresses() ) {
			return $url;
		}
		$links = PLL()->links_model;

		return $links->get_language_from_url( $url ) === $language->slug ? $url : $links->switch_language_in_link( $url, $language );
	}

	public static function default_locale( string $of_request ): string {
		$locale = function_exists( 'pll_default_language' ) ? pll_default_language( 'locale' ) : false;

		return $locale ? $locale : $of_request;
	}

	/** It changes home_url() only for themes. */
	public static function home_url( string $of_site ): string {
		return function_exists( 'pll_home_url' ) ? pll_home_url() : $of_site;
	}

	public static function of_page( int $page_id ): ?\PLL_Language {
		$slug     = $page_id && function_exists( 'pll_get_post_language' ) ? pll_get_post_language( $page_id ) : false;
		$language = $slug ? PLL()->model->get_language( $slug ) : false;

		return $language ? $language : null;
	}

	/** False when the owner has chosen "The language is set from content". */
	private static function is_in_addresses(): bool {
		return (bool) PLL()->options['force_lang'];
	}
}
