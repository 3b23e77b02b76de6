<?php

declare( strict_types=1 );

namespace OForum\RankMath;

use OForum\Seo\SitemapProvider;

/** @internal */
final class RankMathSitemap extends SitemapProvider {
	/** @return array<mixed> */
	public function register( mixed $providers ): array {
		return array_merge( (array) $providers, array( $this ) );
	}

	/** It keeps a sitemap in a file until a post of its own changes, so a room that was closed would stay listed. `1` is its index. */
	public static function may_cache( mixed $theirs ): mixed {
		$asked_for = isset( $GLOBALS['wp_query'] ) ? get_query_var( 'sitemap' ) : '';

		return in_array( $asked_for, array( '1', self::TYPE ), true ) ? false : $theirs;
	}

	protected function url_of( string $file ): string {
		return \RankMath\Sitemap\Router::get_base_url( $file );
	}
}
