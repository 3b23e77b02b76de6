<?php
/** The filters of five SEO plugins. A page's footer says what each would print in its head, as JSON. */

// phpcs:disable Generic.Files.OneObjectStructurePerFile, WordPress.NamingConventions.ValidHookName -- Their names.
namespace RankMath\Sitemap {
	final class Router {
		public static function get_base_url( string $file ): string {
			return home_url( "/{$file}" );
		}
	}
}

namespace {
	interface WPSEO_Sitemap_Provider {}

	final class WPSEO_Sitemaps_Router {
		public static function get_base_url( string $file ): string {
			return home_url( "/{$file}" );
		}
	}

	/** @return array<string, array<string, mixed>> */
	function heads_of_seo_plugins(): array {
		$tags = apply_filters( 'the_seo_framework_meta_render_data', array( 'canonical' => array( 'attributes' => array( 'href' => 'theirs' ) ) ) );

		return array(
			'yoast'         => array(
				'title'       => apply_filters( 'wpseo_title', 'theirs' ),
				'canonical'   => apply_filters( 'wpseo_canonical', 'theirs' ),
				'description' => apply_filters( 'wpseo_metadesc', 'theirs' ),
				'noindex'     => isset( apply_filters( 'wp_robots', array() )['noindex'] ),
				'graph'       => (bool) apply_filters( 'wpseo_json_ld_output', true ),
			),
			'rank-math'     => array(
				'title'       => apply_filters( 'rank_math/frontend/title', 'theirs' ),
				'canonical'   => apply_filters( 'rank_math/frontend/canonical', 'theirs' ),
				'description' => apply_filters( 'rank_math/frontend/description', 'theirs' ),
				'noindex'     => 'noindex' === apply_filters( 'rank_math/frontend/robots', array( 'index' => 'index' ) )['index'],
				'graph'       => (bool) apply_filters( 'rank_math/json_ld', array( 'WebPage' ) ),
			),
			'aioseo'        => array(
				'title'       => apply_filters( 'aioseo_facebook_tags', array( 'og:title' => 'theirs' ) )['og:title'],
				'canonical'   => apply_filters( 'aioseo_canonical_url', 'theirs' ),
				'description' => apply_filters( 'aioseo_description', 'theirs' ),
				'noindex'     => (bool) apply_filters( 'aioseo_robots_meta', array( 'noindex' => '' ) )['noindex'],
				'graph'       => ! apply_filters( 'aioseo_schema_disable', false ),
			),
			'seopress'      => array(
				'title'       => apply_filters( 'seopress_titles_title', 'theirs' ),
				'canonical'   => explode( '"', apply_filters( 'seopress_titles_canonical', '<link rel="canonical" href="theirs">' ) )[3],
				'description' => apply_filters( 'seopress_titles_desc', 'theirs' ),
				'noindex'     => (bool) apply_filters( 'seopress_titles_noindex_bypass', '' ),
				'social'      => apply_filters( 'seopress_social_og_title', 'theirs' ) . apply_filters( 'seopress_social_twitter_card_desc', '' ),
			),
			'seo-framework' => array(
				'title'       => apply_filters( 'the_seo_framework_title_from_generation', 'theirs', null ),
				'canonical'   => $tags['canonical']['attributes']['href'] ?? null,
				'description' => apply_filters( 'the_seo_framework_generated_description', 'theirs' ),
				'noindex'     => isset( $tags['robots'] ),
				'graph'       => (bool) apply_filters( 'the_seo_framework_schema_graph_data', array( 'WebPage' ) ),
			),
		);
	}

	add_action( 'wp_footer', static fn() => print( '<script id="heads" type="application/json">' . wp_json_encode( heads_of_seo_plugins(), JSON_HEX_TAG ) . '</script>' ) ); // phpcs:ignore WordPress.Security.EscapeOutput

	// As they do: after all others, and without what looks like a tag.
	add_filter( 'pre_get_document_title', static fn(): string => 'Their title', 99999 );
}
