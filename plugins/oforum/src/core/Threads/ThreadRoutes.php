<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Storage\Thread;

/**
 * The routes that answer with threads.
 *
 * @internal
 * @phpstan-import-type ThreadShape from \OForum\Runtime\Shapes
 * @phpstan-import-type CreateThreadInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateThreadInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ManageThreadsInput from \OForum\Runtime\Shapes
 */
final class ThreadRoutes {
	public function __construct(
		private Threads $threads,
		private ThreadViews $views,
		private ThreadStore $store,
		private Solutions $solutions,
	) {}

	/** @return ThreadShape */
	public function get( int $id, Viewer $viewer ): array {
		return $this->views->one( $this->threads->seen( $id, $viewer ), $viewer );
	}

	/**
	 * @param CreateThreadInput $input
	 * @return ThreadShape
	 */
	public function create( array $input ): array {
		return $this->show( $this->threads->create( $input, Viewer::current() ) );
	}

	/**
	 * @param UpdateThreadInput $input
	 * @return ThreadShape
	 */
	public function update( array $input ): array {
		return $this->show( $this->threads->update( $input, Viewer::current() ) );
	}

	/** @return ThreadShape */
	public function restore( int $id, Viewer $viewer ): array {
		return $this->show( $this->threads->restore( $id, $viewer ) );
	}

	/** @return ThreadShape */
	public function approve( int $id, Viewer $viewer ): array {
		return $this->show( $this->threads->approve( $id, $viewer ) );
	}

	/** @return ThreadShape */
	public function accept( int $id, int $reply_id, Viewer $viewer ): array {
		return $this->show( $this->solutions->accept( $id, $reply_id, $viewer ) );
	}

	/**
	 * @param ManageThreadsInput $input
	 * @return array{list<ThreadShape>, int}
	 */
	public function manage( array $input, Viewer $viewer ): array {
		list( $threads, $total ) = $this->store->manage( $input );

		return array( $this->views->many( $threads, $viewer ), $total );
	}

	/** @return ThreadShape As the caller sees it after the change. */
	private function show( Thread $thread ): array {
		return $this->views->one( $thread, Viewer::current() );
	}
}
