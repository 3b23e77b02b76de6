<?php

declare( strict_types=1 );

namespace OForum\SuperCache;

/** @internal */
final class SuperCache {
	/** @param list<string> $urls None means all. */
	public static function purge( array $urls ): void {
		if ( ! $urls ) {
			wp_cache_clear_cache( is_multisite() ? get_current_blog_id() : 0 );
		}
		foreach ( $urls as $url ) {
			// It names its folders with `%D0` where WordPress writes `%d0`, but does not allow for that when it deletes.
			wpsc_delete_url_cache( (string) preg_replace_callback( '/%[0-9a-f]{2}/', static fn( array $code ): string => strtoupper( $code[0] ), $url ) );
		}
	}
}
