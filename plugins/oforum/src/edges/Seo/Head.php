<?php

declare( strict_types=1 );

namespace OForum\Seo;

use LogicException;
use OForum\Content\Text;
use OForum\Content\Verbatim;
use OForum\Pages\CurrentScreen;
use OForum\Pages\Screen;

/**
 * The head of a forum page. WordPress and SEO plugins take most of them for the forum page itself, so
 * each is told the real title and address: WordPress here, and each plugin by its own feature.
 *
 * @internal
 */
final class Head {
	private const SEPARATOR = '—';

	public function __construct( private CurrentScreen $current ) {}

	public static function is_forum_page(): bool {
		return (bool) did_action( 'of_showing_screen' );
	}

	public function describe(): void {
		add_filter( 'document_title_parts', array( $this, 'title_parts' ), 10, 0 );
		add_filter( 'document_title_separator', array( self::class, 'separator' ), 10, 0 );
		add_filter( 'pre_get_document_title', array( $this, 'replace_plugins_title' ), PHP_INT_MAX );
		add_filter( 'wp_title', array( $this, 'whole_title' ), PHP_INT_MAX, 0 );
		add_filter( 'get_canonical_url', array( $this, 'url' ), 10, 0 );
		add_filter( 'wp_robots', array( $this, 'robots' ), PHP_INT_MAX );
		add_filter( 'pre_get_shortlink', '__return_empty_string' );
		remove_action( 'wp_head', 'wp_oembed_add_discovery_links' );
		remove_action( 'wp_head', 'wp_oembed_add_discovery_links', 4 );
		remove_action( 'wp_head', 'feed_links_extra', 3 );
		add_action( 'wp_head', array( $this, 'print_tags' ), 5, 0 );
	}

	/** Escaped, and without the site's name. */
	public function own_title(): string {
		$parts = array_diff( $this->screen()->titles, array( '' ) );
		if ( $this->screen()->page > 1 ) {
			/* translators: %s: a page number. */
			$parts[] = sprintf( __( 'Page %s', 'oforum' ), number_format_i18n( $this->screen()->page ) );
		}

		return Text::encode( implode( ' ' . self::SEPARATOR . ' ', $parts ) );
	}

	public function whole_title(): string {
		return $this->own_title() . ' ' . self::SEPARATOR . ' ' . get_bloginfo( 'name', 'display' );
	}

	/** SEO plugins strip what looks like a tag or a backslash from a title, and some put smilies into it. */
	public function replace_plugins_title( mixed $theirs ): mixed {
		return $theirs ? $this->whole_title() : $theirs;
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
		return (string) $this->screen()->url;
	}

	public function is_indexed(): bool {
		return $this->screen()->indexed;
	}

	public function description( mixed $theirs ): mixed {
		return '' === $this->screen()->description ? $theirs : Text::encode( $this->screen()->description );
	}

	/**
	 * @param array<string, mixed> $robots
	 * @return array<string, mixed>
	 */
	public function robots( array $robots ): array {
		return $this->screen()->indexed ? $robots : array( 'noindex' => true ) + array_diff_key( $robots, array( 'index' => true ) );
	}

	public function print_tags(): void {
		$screen     = $this->screen();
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

	private function screen(): Screen {
		return $this->current->screen ?? throw new LogicException( 'This is no forum page.' );
	}
}
