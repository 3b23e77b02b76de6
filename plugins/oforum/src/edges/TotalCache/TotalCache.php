<?php

declare( strict_types=1 );

namespace OForum\TotalCache;

use OForum\Storage\PostTypes;
use WP_Post;

/** @internal */
final class TotalCache {
	/** @param list<string> $urls None means all. */
	public static function purge( array $urls ): void {
		if ( ! $urls ) {
			// All pages, but not its object and database caches.
			w3tc_flush_posts();
		}
		foreach ( $urls as $url ) {
			w3tc_flush_url( $url );
		}
	}

	/** For each reply it would purge the home page and the blog's feeds. Its other caches go on as they did. */
	public static function is_flushable( mixed $theirs, mixed $post, mixed $cache ): mixed {
		$is_forum_post = $post instanceof WP_Post && PostTypes::has( $post->post_type );

		return $is_forum_post && in_array( $cache, array( 'posts', 'pgcache', 'varnish' ), true ) ? false : $theirs;
	}
}
