<?php

declare( strict_types=1 );

namespace OForum\Seo;

/**
 * The forum's sitemaps in the form that Yoast SEO asks for, and Rank Math has taken over.
 *
 * @internal
 */
abstract class SitemapProvider {
	public const TYPE = 'oforum';

	public function __construct( private Sitemap $sitemap ) {}

	abstract protected function url_of( string $file ): string;

	public function handles_type( mixed $type ): bool {
		return self::TYPE === $type;
	}

	/** @return list<array{loc: string, lastmod: null}> */
	public function get_index_links( mixed $max_entries ): array {
		$pages = $this->sitemap->pages( max( 1, (int) $max_entries ) );
		$links = array();
		for ( $page = 1; $page <= $pages; $page++ ) {
			$links[] = array(
				'loc'     => $this->url_of( self::TYPE . '-sitemap' . ( $page > 1 ? $page : '' ) . '.xml' ),
				'lastmod' => null,
			);
		}

		return $links;
	}

	/** @return list<array{loc: string, mod: string|null}> */
	public function get_sitemap_links( mixed $type, mixed $max_entries, mixed $current_page ): array {
		return array_map(
			static fn( array $entry ): array => array(
				'loc' => $entry['loc'],
				'mod' => $entry['lastmod'] ?? null,
			),
			$this->sitemap->entries( (int) $current_page, max( 1, (int) $max_entries ) )
		);
	}
}
