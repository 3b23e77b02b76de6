<?php

declare( strict_types=1 );

namespace OForum\Bookmarks;

use OForum\Access\Viewer;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/** @internal */
final class BookmarkViews {
	public function __construct( private BookmarkStore $store ) {}

	/**
	 * @param array<int, array<string, mixed>> $views
	 * @param array<int, Thread|Reply>         $posts
	 * @return array<int, array<string, mixed>>
	 */
	public function add_to_posts( array $views, array $posts, Viewer $viewer ): array {
		$saved = $this->store->among( $viewer->id, array_keys( $posts ) );

		foreach ( array_keys( $views ) as $id ) {
			$views[ $id ]['bookmarked'] = in_array( $id, $saved, true );
		}

		return $views;
	}
}
