<?php

declare( strict_types=1 );

namespace OForum\Seopress;

use OForum\Seo\Head;
use OForum\Seo\SitemapFiles;

/**
 * SEOPress prints what its filters return as it is, and most of them take a whole tag.
 *
 * @internal
 */
final class Seopress {
	public function __construct( private Head $head, private SitemapFiles $sitemaps ) {}

	/** @return array<mixed> */
	public function add_sitemaps( mixed $links ): array {
		$link = static fn( string $url ): array => array( 'sitemap_url' => esc_url( $url ) );

		return array_merge( (array) $links, array_map( $link, $this->sitemaps->urls() ) );
	}

	public function description( mixed $theirs ): string {
		return esc_attr( (string) $this->head->description( $theirs ) );
	}

	public function canonical(): string {
		return '' === $this->head->url() ? '' : '<link rel="canonical" href="' . esc_url( $this->head->url() ) . '">';
	}

	public function noindex( mixed $theirs ): mixed {
		return $this->head->is_indexed() ? $theirs : '1';
	}

	public function social_url(): string {
		return '' === $this->head->url() ? '' : '<meta property="og:url" content="' . esc_url( $this->head->url() ) . '">';
	}

	public function social_title(): string {
		return self::social_tag( 'title', $this->head->whole_title() );
	}

	public function social_description( mixed $theirs ): mixed {
		$ours = $this->head->description( null );

		return null === $ours ? $theirs : self::social_tag( 'description', $ours );
	}

	private static function social_tag( string $field, string $content ): string {
		$name = str_contains( (string) current_filter(), 'twitter' ) ? "name=\"twitter:{$field}\"" : "property=\"og:{$field}\"";

		return "<meta {$name} content=\"" . esc_attr( $content ) . "\">\n";
	}
}
