<?php

declare( strict_types=1 );

namespace OForum\Permalinks;

use OForum\Languages\Languages;
use WP_Post;

/**
 * The forum's page in other languages. There is one forum, with an address under each of them.
 *
 * @internal
 */
final class Translations {
	public function __construct( private Languages $languages ) {}

	/** @return array<string, int> By locale, the page itself included. Empty without a plugin for languages. */
	public static function ids_of( int $page_id ): array {
		/** @internal */
		return apply_filters( 'of_page_translations', array(), $page_id );
	}

	/**
	 * Leaves out a draft, and any other that is more closed than the original: its title and text are not for the forum's readers.
	 *
	 * @return array<string, WP_Post> By locale, the original included.
	 */
	public function of( WP_Post $original ): array {
		$is_as_open = static fn( WP_Post $page ): bool => '' !== $page->post_name
			&& in_array( $page->post_status, array( 'publish', $original->post_status ), true )
			&& in_array( $page->post_password, array( '', $original->post_password ), true );
		$pages      = array_filter( array_map( 'get_post', self::ids_of( $original->ID ) ) );

		return array_filter( $pages, $is_as_open );
	}

	public function in_current_language( WP_Post $original ): WP_Post {
		return $this->of( $original )[ $this->languages->current() ] ?? $original;
	}
}
