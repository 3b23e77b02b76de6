<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Content\Text;
use OForum\Content\Verbatim;
use OForum\Pages\Screen;

/**
 * The head of a forum page. WordPress and SEO plugins take most of them for the forum page itself, so
 * each is told the real title and address.
 *
 * @internal
 */
final class Head {
	private const SEPARATOR = '—';

	public function describe( Screen $screen ): void {
		/* translators: %s: a page number. */
		$own   = Text::encode( implode( ' ' . self::SEPARATOR . ' ', array_filter( array( ...$screen->titles, $screen->page > 1 ? sprintf( __( 'Page %s', 'oforum' ), number_format_i18n( $screen->page ) ) : '' ), static fn( string $part): bool => '' !== $part ) ) );
		$whole = static fn(): string => $own . ' ' . self::SEPARATOR . ' ' . get_bloginfo( 'name', 'display' );
		$url   = static fn(): string => (string) $screen->url;

		add_filter(
			'document_title_parts',
			static fn(): array => array(
				'title' => Verbatim::protect( $own ),
				'site'  => get_bloginfo(
					'name',
					'display'
				),
			)
		);
		add_filter( 'document_title_separator', static fn(): string => self::SEPARATOR );
		add_filter( 'wp_title', $whole );
		add_filter( 'get_canonical_url', $url );
		add_filter( 'wp_robots', static fn( array $robots): array => $screen->indexed ? $robots : array( 'noindex' => true ) + array_diff_key( $robots, array( 'index' => true ) ), PHP_INT_MAX );
		add_filter( 'pre_get_shortlink', '__return_empty_string' );
		remove_action( 'wp_head', 'wp_oembed_add_discovery_links' );
		remove_action( 'wp_head', 'wp_oembed_add_discovery_links', 4 );
		remove_action( 'wp_head', 'feed_links_extra', 3 );
		add_action( 'wp_head', static fn() => self::print_tags( $screen ), 5, 0 );

		$description = static fn( mixed $theirs): mixed => '' === $screen->description ? $theirs : Text::encode( $screen->description );
		foreach ( array(
			'wpseo_title'                             => $whole,
			'wpseo_opengraph_title'                   => $whole,
			'wpseo_canonical'                         => $url,
			'wpseo_opengraph_url'                     => $url,
			'wpseo_metadesc'                          => $description,
			'wpseo_opengraph_desc'                    => $description,
			'the_seo_framework_generated_description' => $description,
		) as $hook => $value ) {
			add_filter( $hook, $value );
		}
		add_filter( 'the_seo_framework_title_from_generation', static fn( mixed $theirs, mixed $other_page = null): mixed => $other_page ? $theirs : $own, 10, 2 );
		// It takes core's canonical link away, and on its own would write none for a thread.
		add_filter( 'the_seo_framework_query_supports_seo', '__return_true' );
		add_filter( 'the_seo_framework_meta_render_data', static fn( array $tags): array => self::for_seo_framework( $tags, $screen ) );
		// Their graphs would describe the forum page a second time, with a second trail.
		add_filter( 'wpseo_json_ld_output', '__return_false' );
		add_filter( 'the_seo_framework_schema_graph_data', '__return_empty_array' );
	}

	private static function print_tags( Screen $screen ): void {
		foreach ( array_filter(
			array(
				'prev' => $screen->previous,
				'next' => $screen->next,
			)
		) as $relation => $url ) {
			printf( "<link rel=\"%s\" href=\"%s\">\n", esc_attr( $relation ), esc_url( $url ) );
		}
		if ( $screen->feed ) {
			printf( "<link rel=\"alternate\" type=\"application/rss+xml\" href=\"%s\">\n", esc_url( $screen->feed ) );
		}
		// An SEO plugin takes core's canonical link away, and writes the description itself.
		if ( '' !== $screen->description && has_action( 'wp_head', 'rel_canonical' ) ) {
			printf( "<meta name=\"description\" content=\"%s\">\n", esc_textarea( Text::line( $screen->description ) ) );
		}
		StructuredData::print( $screen );
	}

	/**
	 * @param array<string, mixed> $tags
	 * @return array<string, mixed>
	 */
	private static function for_seo_framework( array $tags, Screen $screen ): array {
		foreach ( array(
			'canonical' => 'href',
			'og:url'    => 'content',
		) as $name => $attribute ) {
			if ( isset( $tags[ $name ] ) ) {
				$tags[ $name ]['attributes'][ $attribute ] = $screen->url;
			}
		}

		return $screen->indexed ? $tags : array(
			'robots' => array(
				'attributes' => array(
					'name'    => 'robots',
					'content' => 'noindex',
				),
			),
		) + array_diff_key( $tags, array( 'canonical' => true ) );
	}
}
