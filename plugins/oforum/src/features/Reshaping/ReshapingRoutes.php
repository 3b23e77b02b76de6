<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Access\Viewer;
use OForum\Threads\ThreadViews;

/**
 * @internal
 * @phpstan-import-type MergeThreadInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SplitThreadInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ThreadShape from \OForum\Runtime\Shapes
 */
final class ReshapingRoutes {
	public function __construct(
		private Reshaping $reshaping,
		private Merging $merging,
		private Splitting $splitting,
		private ThreadViews $views,
	) {}

	/**
	 * @param MergeThreadInput $input
	 * @return ThreadShape
	 */
	public function merge( array $input ): array {
		$viewer = Viewer::current();
		$thread = $this->reshaping->one_at_a_time( $viewer, fn(): int => $this->merging->merge( $input['id'], $input['into'], $viewer ) );

		return $this->views->one( $thread, $viewer );
	}

	/**
	 * @param SplitThreadInput $input
	 * @return ThreadShape
	 */
	public function split( array $input ): array {
		$viewer = Viewer::current();
		$thread = $this->reshaping->one_at_a_time( $viewer, fn(): int => $this->splitting->split( $input, $viewer ) );

		return $this->views->one( $thread, $viewer );
	}
}
