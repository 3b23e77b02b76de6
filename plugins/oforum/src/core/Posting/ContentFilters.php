<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Access\Viewer;
use OForum\Runtime\FilterResult;
use WP_Post;

/**
 * Lets other plugins change a post's HTML, on its way in and on its way out.
 *
 * @internal
 */
final class ContentFilters {
	/**
	 * The result has yet to pass the allow-list.
	 *
	 * @param int $post_id 0 for a new post.
	 */
	public static function to_save( string $html, int $post_id, string $post_type, Viewer $writer ): string {
		$filtered = apply_filters( 'of_post_content_to_save', $html, self::describe( $post_id, $post_type, $writer ) );

		return FilterResult::or_unfiltered( 'of_post_content_to_save', $filtered, $html );
	}

	public static function to_show( WP_Post $post, Viewer $reader ): string {
		$filtered = apply_filters( 'of_post_content_to_show', $post->post_content, self::describe( $post->ID, $post->post_type, $reader ) );

		return FilterResult::or_unfiltered( 'of_post_content_to_show', $filtered, $post->post_content );
	}

	/** @return array{post_id: int, post_type: string, user_id: int} */
	private static function describe( int $post_id, string $post_type, Viewer $viewer ): array {
		return compact( 'post_id', 'post_type' ) + array( 'user_id' => $viewer->id );
	}
}
