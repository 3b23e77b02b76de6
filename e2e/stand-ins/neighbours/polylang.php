<?php
/** Polylang with English and French in folders, `/en/` shown. The option `translated_pages` lists one page's ids by language. */

// phpcs:disable Generic.Files.OneObjectStructurePerFile, WordPress.Security.ValidatedSanitizedInput -- A stand-in.
define( 'POLYLANG_VERSION', '3.9' );

final class PLL_Language {
	public string $locale;

	public function __construct( public string $slug ) {
		$this->locale = 'fr' === $slug ? 'fr_FR' : 'en_US';
	}
}

/** Its model and its links model in one. */
final class Polylang {
	public self $model;
	public self $links_model;
	/** @var array{force_lang: int} */
	public array $options = array( 'force_lang' => 1 );

	public function __construct() {
		$this->model       = $this;
		$this->links_model = $this;
	}

	public function get_language( string $slug ): PLL_Language|false {
		return in_array( $slug, array( 'en', 'fr' ), true ) ? new PLL_Language( $slug ) : false;
	}

	public function get_language_from_url( string $url ): string {
		return preg_match( '#^/(en|fr)/#', wp_make_link_relative( $url ), $found ) ? $found[1] : '';
	}

	public function switch_language_in_link( string $url, PLL_Language $language ): string {
		return home_url( "/{$language->slug}" . preg_replace( '#^/(en|fr)/#', '/', wp_make_link_relative( $url ) ) );
	}
}

function PLL(): Polylang { // phpcs:ignore WordPress.NamingConventions.ValidFunctionName
	return new Polylang();
}

/** @return array<string, int> */
function pll_get_post_translations( int $id ): array {
	$ids = get_option( 'translated_pages', array() );

	return in_array( $id, $ids, true ) ? $ids : array();
}

function pll_get_post_language( int $id, string $field = 'slug' ): string|false {
	$slug = array_search( $id, pll_get_post_translations( $id ), true );

	return $slug ? ( new PLL_Language( $slug ) )->$field : false;
}

function pll_default_language( string $field = 'slug' ): string|false {
	return ( new PLL_Language( 'en' ) )->$field;
}

function pll_home_url(): string {
	return home_url( 'fr_FR' === get_locale() ? '/fr/' : '/en/' );
}

function pll_get_requested_url(): string {
	return home_url( $_SERVER['REQUEST_URI'] ?? '/' );
}

add_filter( 'locale', static fn(): string => str_starts_with( $_SERVER['REQUEST_URI'] ?? '', '/fr/' ) ? 'fr_FR' : 'en_US' );

add_filter( 'page_rewrite_rules', static fn( array $rules ): array => array( '(?:en|fr)/([^/]+)/?$' => 'index.php?pagename=$matches[1]' ) + $rules );

add_filter(
	'page_link',
	static function ( string $url, int $id ): string {
		$slug = pll_get_post_language( $id );

		return $slug ? PLL()->switch_language_in_link( $url, new PLL_Language( $slug ) ) : $url;
	},
	10,
	2
);

// It sends whatever it takes for a page to that page's own address.
add_action(
	'template_redirect',
	static function (): void {
		$is_astray = is_page() && ! str_starts_with( strtok( pll_get_requested_url(), '?' ) . '?', get_permalink() . '?' );
		$to        = apply_filters( 'pll_check_canonical_url', $is_astray ? get_permalink() : pll_get_requested_url(), null );
		if ( $to && pll_get_requested_url() !== $to ) {
			wp_safe_redirect( $to, 301 );
			exit;
		}
	},
	4
);

add_action(
	'wp_head',
	static fn() => printf( '<link rel="alternate" hreflang="en" href="%s">', esc_url( apply_filters( 'pll_pre_translation_url', '', new PLL_Language( 'en' ) ) ) )
);
