<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type BulkResultShape from \OForum\Runtime\Shapes
 * @phpstan-import-type CountWaitingOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type ListPendingInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ModeratePostsInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ReviewedPostShape from \OForum\Runtime\Shapes
 */
final class QueueRoutes {
	public function __construct(
		private Queue $queue,
		private Verdicts $verdicts,
		private QueueStore $store,
		private ReviewViews $views,
	) {}

	/** @return CountWaitingOutput */
	public function counts(): array {
		return $this->queue->counts( Viewer::current() );
	}

	/**
	 * @param ListPendingInput $input
	 * @return Reply<list<ReviewedPostShape>>
	 */
	public function index( array $input ): Reply {
		$viewer = Viewer::current();

		return Reply::page( array_values( $this->views->many( $this->store->page( $viewer, $input['page'], $input['per_page'] ), $viewer ) ), $this->store->count( $viewer ), $input['per_page'] );
	}

	/**
	 * @param ModeratePostsInput $input
	 * @return BulkResultShape
	 */
	public function act( array $input ): array {
		$viewer = Viewer::current();
		Abilities::demand_writer( 'moderate', $viewer );

		return Bulk::each( $input['ids'], fn( int $id ) => $this->verdicts->decide( $input['action'], $id, $viewer ) );
	}
}
