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

	private function __construct( private Screen $screen ) {}

	public static function describe( Screen $screen ): void {
		$head = new self( $screen );
		$head->tell_wordpress();
		$head->tell_yoast();
		$head->tell_seo_framework();
	}

	/** Escaped, and without the site's name. */
	public function own_title(): string {
		$parts = array_diff( $this->screen->titles, array( '' ) );
		if ( $this->screen->page > 1 ) {
			/* translators: %s: a page number. */
			$parts[] = sprintf( __( 'Page %s', 'oforum' ), number_format_i18n( $this->screen->page ) );
		}

		return Text::encode( implode( ' ' . self::SEPARATOR . ' ', $parts ) );
	}

	public function whole_title(): string {
		return $this->own_title() . ' ' . self::SEPARATOR . ' ' . get_bloginfo( 'name', 'display' );
	}

	/** @return array{title: string, site: string} */
	public function title_parts(): array {
		return array(
			'title' => Verbatim::protect( $this->own_title() ),
			'site'  => get_bloginfo( 'name', 'display' ),
		);
	}

	public static function separator(): string {
		return self::SEPARATOR;
	}

	public function url(): string {
		return (string) $this->screen->url;
	}

	public function description( mixed $theirs ): mixed {
		return '' === $this->screen->description ? $theirs : Text::encode( $this->screen->description );
	}

	/**
	 * @param array<string, mixed> $robots
	 * @return array<string, mixed>
	 */
	public function robots( array $robots ): array {
		return $this->screen->indexed ? $robots : array( 'noindex' => true ) + array_diff_key( $robots, array( 'index' => true ) );
	}

	public function print_tags(): void {
		$screen     = $this->screen;
		$neighbours = array(
			'prev' => $screen->previous,
			'next' => $screen->next,
		);
		foreach ( array_filter( $neighbours ) as $relation => $url ) {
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

	/** @param mixed $other_page Given when it asks about another page than the one shown. */
	public function seo_framework_title( mixed $theirs, mixed $other_page = null ): mixed {
		return $other_page ? $theirs : $this->own_title();
	}

	/**
	 * @param array<string, mixed> $tags
	 * @return array<string, mixed>
	 */
	public function seo_framework_tags( array $tags ): array {
		if ( isset( $tags['canonical'] ) ) {
			$tags['canonical']['attributes']['href'] = $this->screen->url;
		}
		if ( isset( $tags['og:url'] ) ) {
			$tags['og:url']['attributes']['content'] = $this->screen->url;
		}
		if ( $this->screen->indexed ) {
			return $tags;
		}
		unset( $tags['canonical'] );
		$attributes = array(
			'name'    => 'robots',
			'content' => 'noindex',
		);

		return array( 'robots' => compact( 'attributes' ) ) + $tags;
	}

	private function tell_wordpress(): void {
		add_filter( 'document_title_parts', array( $this, 'title_parts' ), 10, 0 );
		add_filter( 'document_title_separator', array( self::class, 'separator' ), 10, 0 );
		add_filter( 'wp_title', array( $this, 'whole_title' ), 10, 0 );
		add_filter( 'get_canonical_url', array( $this, 'url' ), 10, 0 );
		add_filter( 'wp_robots', array( $this, 'robots' ), PHP_INT_MAX );
		add_filter( 'pre_get_shortlink', '__return_empty_string' );
		remove_action( 'wp_head', 'wp_oembed_add_discovery_links' );
		remove_action( 'wp_head', 'wp_oembed_add_discovery_links', 4 );
		remove_action( 'wp_head', 'feed_links_extra', 3 );
		add_action( 'wp_head', array( $this, 'print_tags' ), 5, 0 );
	}

	private function tell_yoast(): void {
		add_filter( 'wpseo_title', array( $this, 'whole_title' ), 10, 0 );
		add_filter( 'wpseo_opengraph_title', array( $this, 'whole_title' ), 10, 0 );
		add_filter( 'wpseo_canonical', array( $this, 'url' ), 10, 0 );
		add_filter( 'wpseo_opengraph_url', array( $this, 'url' ), 10, 0 );
		add_filter( 'wpseo_metadesc', array( $this, 'description' ) );
		add_filter( 'wpseo_opengraph_desc', array( $this, 'description' ) );
		// Its graph would describe the forum page a second time, with a second trail.
		add_filter( 'wpseo_json_ld_output', '__return_false' );
	}

	private function tell_seo_framework(): void {
		add_filter( 'the_seo_framework_title_from_generation', array( $this, 'seo_framework_title' ), 10, 2 );
		add_filter( 'the_seo_framework_generated_description', array( $this, 'description' ) );
		// It takes core's canonical link away, and on its own would write none for a thread.
		add_filter( 'the_seo_framework_query_supports_seo', '__return_true' );
		add_filter( 'the_seo_framework_meta_render_data', array( $this, 'seo_framework_tags' ) );
		// As with Yoast's graph.
		add_filter( 'the_seo_framework_schema_graph_data', '__return_empty_array' );
	}
}
