<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\PageCache\StalePages;
use OForum\Tables\PostLinksTable;
use WP_Post;

/**
 * Has the pages purged that show a preview which has changed. Hiding or moving a thread purges every page anyway.
 *
 * @internal
 */
final class StaleLinks {
	/** Beyond this many posts, the whole cache is purged. */
	private const MAX_POSTS = 20;

	public function __construct( private PostLinksTable $links, private StalePages $stale ) {}

	public static function is_new_title( mixed $post_id, WP_Post $after, WP_Post $before ): bool {
		return 'of_thread' === $after->post_type && $after->post_title !== $before->post_title;
	}

	public function of_thread( int $thread_id ): void {
		$this->purge( compact( 'thread_id' ) );
	}

	public function of_address( string $url_hash ): void {
		$this->purge( compact( 'url_hash' ) );
	}

	/** @param array<string, int|string> $where */
	private function purge( array $where ): void {
		if ( ! StalePages::is_watched() ) {
			return;
		}
		list( $links, $total ) = $this->links->page( 1, self::MAX_POSTS, $where );
		if ( $total > self::MAX_POSTS ) {
			$this->stale->add_all();
		}
		foreach ( $links as $link ) {
			$this->stale->add_edited_post( $link['post_id'] );
		}
	}
}
