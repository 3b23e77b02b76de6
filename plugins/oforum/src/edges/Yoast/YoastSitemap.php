<?php

declare( strict_types=1 );

namespace OForum\Yoast;

use OForum\Seo\SitemapProvider;

/**
 * Loaded only by Yoast SEO's own filter, when its interface exists.
 *
 * @internal
 */
final class YoastSitemap extends SitemapProvider implements \WPSEO_Sitemap_Provider {
	/** @return array<mixed> */
	public function register( mixed $providers ): array {
		return array_merge( (array) $providers, array( $this ) );
	}

	protected function url_of( string $file ): string {
		return \WPSEO_Sitemaps_Router::get_base_url( $file );
	}
}
