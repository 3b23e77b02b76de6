<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Runtime\Services;

/**
 * Core asks for its providers on every request, so this takes the sitemap only when it is needed.
 *
 * @internal
 */
final class CoreSitemap extends \WP_Sitemaps_Provider {
	public function __construct() {
		$this->name        = 'forum';
		$this->object_type = 'forum';
	}

	public static function register(): void {
		wp_register_sitemap_provider( 'forum', new self() );
	}

	/** @return list<array{loc: string, lastmod?: string}> */
	public function get_url_list( mixed $page_num, mixed $object_subtype = '' ): array {
		return Services::get( Sitemap::class )->entries( (int) $page_num, $this->per_page() );
	}

	public function get_max_num_pages( mixed $object_subtype = '' ): int {
		return Services::get( Sitemap::class )->pages( $this->per_page() );
	}

	private function per_page(): int {
		return max( 1, (int) wp_sitemaps_get_max_urls( $this->object_type ) );
	}
}
