<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Access\Viewer;

/**
 * @internal
 * @phpstan-import-type ListTagsInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ListTagsOutput from \OForum\Runtime\Shapes
 */
final class TagRoutes {
	public function __construct( private TagStore $store, private TagViews $views ) {}

	/**
	 * @param ListTagsInput $input
	 * @return ListTagsOutput
	 */
	public function index( array $input ): array {
		return array_map(
			fn( array $row ): array => $this->views->one( $row['name'] ) + array( 'thread_count' => (int) $row['total'] ),
			$this->store->popular( Viewer::current(), '' === $input['q'] ? '' : TagList::slug( $input['q'] ), $input['limit'] )
		);
	}
}
