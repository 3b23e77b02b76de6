<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Access\Viewer;

/**
 * @internal
 * @phpstan-import-type ListTagsOutput from \OForum\Runtime\Shapes
 */
final class TagRoutes {
	public function __construct( private TagStore $store, private TagViews $views ) {}

	/** @return ListTagsOutput */
	public function index( string $q, int $limit, Viewer $viewer ): array {
		return array_map(
			fn( array $row ): array => $this->views->one( $row['name'] ) + array( 'thread_count' => (int) $row['total'] ),
			$this->store->popular( $viewer, '' === $q ? '' : TagList::slug( $q ), $limit )
		);
	}
}
