<?php

declare( strict_types=1 );

namespace OForum\Litespeed;

use OForum\Storage\PostTypes;
use WP_Post;

/** @internal */
final class Litespeed {
	/** @param list<string> $urls None means all. */
	public static function purge( array $urls ): void {
		// Or each address would leave a notice in wp-admin.
		defined( 'LITESPEED_PURGE_SILENT' ) || define( 'LITESPEED_PURGE_SILENT', true );

		if ( ! $urls ) {
			do_action( 'litespeed_purge_all' );
		}
		foreach ( $urls as $url ) {
			do_action( 'litespeed_purge_url', $url );
		}
	}

	/** For each reply it would purge the home page and all other pages. It has no filter for that, so its listener sits this one post out. */
	public static function skip_own_purge( string $new_status, mixed $old_status, WP_Post $post ): void {
		if ( ! PostTypes::has( $post->post_type ) || ! class_exists( \LiteSpeed\Purge::class, false ) ) {
			return;
		}
		$theirs = array( \LiteSpeed\Purge::cls(), 'purge_publish' );
		if ( ! remove_action( 'transition_post_status', $theirs ) ) {
			return;
		}

		// Core fires this next. Adding the listener again, for a later post, changes nothing.
		add_action( "{$new_status}_{$post->post_type}", static fn() => add_action( 'transition_post_status', $theirs, 10, 3 ), 10, 0 );
	}
}
