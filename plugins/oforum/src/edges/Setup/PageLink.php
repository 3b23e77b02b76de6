<?php

declare( strict_types=1 );

namespace OForum\Setup;

use WP_Post;

/**
 * A link to a page, as a menu holds it.
 *
 * @internal
 */
final class PageLink {
	/** @return list<string> The page's address as people type it into a menu, without a closing slash. */
	public static function spellings( WP_Post $page ): array {
		$url = untrailingslashit( (string) get_permalink( $page ) );

		return array( $url, wp_make_link_relative( $url ) );
	}

	/** The markup of a link block. */
	public static function block( WP_Post $page ): string {
		$attributes = array(
			'label' => esc_html( wp_strip_all_tags( $page->post_title ) ),
			'type'  => 'page',
			'id'    => $page->ID,
			'url'   => get_permalink( $page ),
			'kind'  => 'post-type',
		);

		return get_comment_delimited_block_content( 'core/navigation-link', $attributes, '' );
	}
}
