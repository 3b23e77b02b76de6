<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Access\Viewer;
use OForum\Threads\Threads;
use OForum\Threads\ThreadViews;

/**
 * @internal
 * @phpstan-import-type MergeThreadInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SplitThreadInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ThreadShape from \OForum\Runtime\Shapes
 */
final class ReshapingRoutes {
	public function __construct( private Reshaping $reshaping, private Threads $threads, private ThreadViews $views ) {}

	/**
	 * @param MergeThreadInput $input
	 * @return ThreadShape
	 */
	public function merge( array $input ): array {
		$viewer = Viewer::current();
		$this->reshaping->alone( $viewer, fn() => $this->reshaping->merge( $input['id'], $input['into'], $viewer ) );

		return $this->views->one( $this->threads->seen( $input['into'], $viewer ), $viewer );
	}

	/**
	 * @param SplitThreadInput $input
	 * @return ThreadShape
	 */
	public function split( array $input ): array {
		$viewer = Viewer::current();
		$id     = 0;
		$this->reshaping->alone(
			$viewer,
			function () use ( $input, $viewer, &$id ): void {
				$id = $this->reshaping->split( $input, $viewer );
			}
		);

		return $this->views->one( $this->threads->seen( $id, $viewer ), $viewer );
	}
}
