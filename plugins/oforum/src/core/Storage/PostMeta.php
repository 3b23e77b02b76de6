<?php

declare( strict_types=1 );

namespace OForum\Storage;

/**
 * The forum's meta for many posts at once. Core loads all of a post's meta to read one key, and one
 * Markdown source can be 800 kB: a hundred of them would not fit into a request's memory.
 *
 * @internal
 */
final class PostMeta {
	/** How much long Markdown one reply of the API carries. Any single post's fits. */
	private const LONG_SOURCES_BYTES = 2 * MB_IN_BYTES;

	/** @var array<int, array<string, string|int>> By post and key. A source that was left behind is its size. */
	private static array $loaded = array();

	/** The site, and the last change to any post or its meta. */
	private static string $version = '';

	/** @param array<int> $ids */
	public static function load( array $ids ): void {
		$missing = array_diff( $ids, array_keys( self::current() ) );
		$loaded  = $missing ? MetaStore::without_long_sources( $missing ) : array();

		self::$loaded += $loaded;
		update_postmeta_cache( array_keys( array_filter( $loaded, array( self::class, 'is_left_to_core' ) ) ) );
	}

	/** Falls back on get_post_meta() for a post that was not loaded, or has changed since. */
	public static function text( int $id, string $key ): string {
		$meta  = self::current()[ $id ] ?? null;
		$value = null === $meta || self::is_left_to_core( $meta ) ? get_post_meta( $id, $key, true ) : $meta[ $key ] ?? '';

		return is_scalar( $value ) ? (string) $value : '';
	}

	/**
	 * @param array<int> $ids Earlier ones come first when not all long sources fit.
	 * @return array<int, string> The Markdown of those that have some and fit.
	 */
	public static function markdown( array $ids ): array {
		self::load( $ids );

		$short = array();
		$long  = array();
		$spare = self::LONG_SOURCES_BYTES;
		foreach ( $ids as $id ) {
			$source = self::$loaded[ $id ]['of_markdown'] ?? '';
			if ( is_string( $source ) ) {
				$short[ $id ] = $source;
			} elseif ( $source <= $spare ) {
				$long[] = $id;
				$spare -= $source;
			}
		}

		return array_diff( $short, array( '' ) ) + MetaStore::sources( $long );
	}

	/**
	 * Another plugin's filter on meta keeps its effect, on every post that core can load cheaply.
	 *
	 * @param array<string, string|int> $meta
	 */
	private static function is_left_to_core( array $meta ): bool {
		return has_filter( 'get_post_metadata' ) && ! is_int( $meta['of_markdown'] ?? null );
	}

	/** @return array<int, array<string, string|int>> */
	private static function current(): array {
		$version = get_current_blog_id() . ':' . wp_cache_get_last_changed( 'posts' );
		if ( $version !== self::$version ) {
			self::$version = $version;
			self::$loaded  = array();
		}

		return self::$loaded;
	}
}
