<?php

declare( strict_types=1 );

namespace OForum\CacheEnabler;

/** @internal */
final class CacheEnabler {
	/** @param list<string> $urls None means all. */
	public static function purge( array $urls ): void {
		if ( ! $urls ) {
			do_action( 'cache_enabler_clear_site_cache' );
		}
		foreach ( $urls as $url ) {
			do_action( 'cache_enabler_clear_page_cache_by_url', $url );
		}
	}
}
