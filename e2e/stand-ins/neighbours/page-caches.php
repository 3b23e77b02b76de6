<?php
/** The purge calls of five page caches. Each writes down what it was asked, in the global `purged`. */

namespace LiteSpeed {
	/** Purges the home page whenever any post is published. */
	final class Purge {
		public static function cls(): self {
			static $instance;

			return $instance ??= new self();
		}

		public function purge_publish( string $new_status, string $old_status, \WP_Post $post ): void {
			\note_purge( 'litespeed', "own {$post->post_type}" );
		}
	}
}

// phpcs:disable Generic.Files.OneObjectStructurePerFile -- Each cache has a few lines.
namespace {
	function note_purge( string $cache, string $what ): void {
		$GLOBALS['purged'][ $cache ][] = $what;
	}

	define( 'LSCWP_V', '7.9' );
	add_action( 'litespeed_purge_url', static fn( string $url ) => note_purge( 'litespeed', $url ) );
	add_action( 'litespeed_purge_all', static fn() => note_purge( 'litespeed', 'all' ) );
	add_action( 'litespeed_control_set_nocache', static fn() => headers_sent() || header( 'X-LiteSpeed-Cache-Control: no-cache' ) );
	add_action( 'transition_post_status', array( LiteSpeed\Purge::cls(), 'purge_publish' ), 10, 3 );

	function wp_cache_clear_cache( int $site_id = 0 ): void {
		note_purge( 'super-cache', 'all' );
	}

	function wpsc_delete_url_cache( string $url ): void {
		note_purge( 'super-cache', $url );
	}

	function w3tc_flush_posts(): void {
		note_purge( 'total-cache', 'all' );
	}

	function w3tc_flush_url( string $url ): void {
		note_purge( 'total-cache', $url );
	}

	add_action(
		'save_post',
		static fn( int $id, WP_Post $post ) => apply_filters( 'w3tc_flushable_post', true, $post, 'posts' ) && note_purge( 'total-cache', "own {$post->post_type}" ),
		10,
		2
	);

	define( 'WP_ROCKET_VERSION', '3.17' );

	function rocket_clean_domain(): void {
		note_purge( 'rocket', 'all' );
	}

	/** @param list<string> $urls */
	function rocket_clean_files( array $urls ): void {
		foreach ( $urls as $url ) {
			note_purge( 'rocket', $url );
		}
	}

	final class Nginx_Helper {
		public function purge_url( string $url, bool $with_feeds = true ): void {
			note_purge( 'nginx', $url );
		}

		public static function on_saved( int $id, WP_Post $post ): void {
			if ( ! in_array( $post->post_type, apply_filters( 'rt_nginx_helper_exclude_post_types', array() ), true ) ) {
				note_purge( 'nginx', "own {$post->post_type}" );
			}
		}
	}

	$GLOBALS['nginx_purger'] = new Nginx_Helper();
	add_action( 'rt_nginx_helper_purge_all', static fn() => note_purge( 'nginx', 'all' ) );
	add_action( 'save_post', array( Nginx_Helper::class, 'on_saved' ), 10, 2 );
}
