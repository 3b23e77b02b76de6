<?php

declare( strict_types=1 );

namespace OForum\PageCache;

use OForum\Pages\Query;
use OForum\Pages\Screen;
use OForum\Runtime\Uncacheable;

/**
 * Keeps out of caches the pages that no purge names: there is no end to them, and a deleted post would stay in each.
 *
 * @internal
 */
final class UnnamedPages {
	/** The parameters that make another page of an address. */
	private const PARAMETERS = array( 'q', 'sort', 'tab', 'reply', 'pulse' );

	public static function keep_out( Screen $screen ): void {
		// One new reply moves a thread to the top, which changes every later page of each list.
		$is_later_page = $screen->page > 1 && 'thread-page' !== $screen->template;
		$has_parameter = '' !== implode( '', array_map( array( Query::class, 'text' ), self::PARAMETERS ) );

		if ( $is_later_page || $has_parameter || self::is_spelt_otherwise( $screen ) ) {
			Uncacheable::mark();
			if ( ! is_user_logged_in() && ! headers_sent() ) {
				header( 'Cache-Control: private, no-cache' );
			}
		}
	}

	/** Such as with `/page/1/`, in capitals, or with `%D0` for `%d0`. */
	private static function is_spelt_otherwise( Screen $screen ): bool {
		// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Only compared, and sanitising would drop each `%d0`.
		$asked = strtok( (string) ( $_SERVER['REQUEST_URI'] ?? '' ), '?' );

		return null !== $screen->url && ( wp_parse_url( $screen->url, PHP_URL_PATH ) ?? '/' ) !== $asked;
	}
}
