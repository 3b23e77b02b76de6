<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Abilities;
use OForum\Access\Viewer;

/**
 * @internal
 * @phpstan-import-type BulkResultShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ReviewedPostShape from \OForum\Runtime\Shapes
 */
final class QueueRoutes {
	public function __construct(
		private Verdicts $verdicts,
		private QueueStore $store,
		private ReviewViews $views,
	) {}

	/** @return array{list<ReviewedPostShape>, int} */
	public function index( int $page, int $per_page, Viewer $viewer ): array {
		$posts = $this->views->many( $this->store->page( $viewer, $page, $per_page ), $viewer );

		return array( array_values( $posts ), $this->store->count( $viewer ) );
	}

	/**
	 * @param list<int> $ids
	 * @return BulkResultShape
	 */
	public function act( string $action, array $ids, Viewer $viewer ): array {
		Abilities::demand_writer( 'moderate', $viewer );

		return Bulk::each( $ids, fn( int $id ) => $this->verdicts->decide( $action, $id, $viewer ) );
	}
}
