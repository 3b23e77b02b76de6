<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Pages\Query;

/**
 * Sitemaps at `/?of_sitemap=1`, for SEO plugins that turn WordPress's off and can only link to another's.
 *
 * @internal
 */
final class SitemapFiles {
	private const PARAMETER = 'of_sitemap';
	private const PER_FILE  = 2000;

	public function __construct( private Sitemap $sitemap ) {}

	/** @return list<string> */
	public function urls(): array {
		$pages = $this->sitemap->pages( self::PER_FILE );

		return array_map( static fn( int $page ): string => home_url( '/?' . self::PARAMETER . "={$page}" ), $pages ? range( 1, $pages ) : array() );
	}

	public static function is_asked_for(): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- It only reads.
		return isset( $_GET[ self::PARAMETER ] );
	}

	public function send(): void {
		$page    = (int) Query::text( self::PARAMETER );
		$entries = $page > 0 && get_option( 'blog_public' ) ? $this->sitemap->entries( $page, self::PER_FILE ) : array();

		status_header( $entries ? 200 : 404 );
		header( 'Content-Type: application/xml; charset=UTF-8' );
		header( 'X-Robots-Tag: noindex, follow' );

		echo '<?xml version="1.0" encoding="UTF-8"?>' . "\n" . '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">' . "\n";
		foreach ( $entries as $entry ) {
			echo '<url><loc>' . esc_url( $entry['loc'] ) . '</loc>';
			echo isset( $entry['lastmod'] ) ? '<lastmod>' . esc_html( $entry['lastmod'] ) . '</lastmod>' : '';
			echo "</url>\n";
		}
		echo "</urlset>\n";
		exit;
	}
}
