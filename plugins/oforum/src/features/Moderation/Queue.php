<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;

/**
 * What waits for a moderator.
 *
 * @internal
 * @phpstan-import-type CountWaitingOutput from \OForum\Runtime\Shapes
 */
final class Queue {
	public function __construct( private QueueStore $store ) {}

	/** @return CountWaitingOutput */
	public function counts( Viewer $viewer ): array {
		/**
		 * Filters the counts, for a feature to add what of its own waits for a moderator.
		 *
		 * @internal
		 * @param CountWaitingOutput $counts
		 */
		return apply_filters( 'of_waiting_counts', array( 'pending' => $this->store->count( $viewer ) ), $viewer );
	}
}
