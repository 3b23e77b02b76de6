<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Lookup\ShadowViewStore;
use OForum\Lookup\ThreadStore;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\RateLimitStore;
use OForum\Runtime\Rest\Reply;
use OForum\Storage\Thread;

/**
 * @internal
 * @phpstan-import-type ThreadShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ListThreadsInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ListThreadsOutput from \OForum\Runtime\Shapes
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
		private RateLimitStore $limits,
		private ClientAddress $address,
		private ShadowViewStore $shadow_views,
	) {}

	/**
	 * @param ListThreadsInput $input
	 * @return ListThreadsOutput
	 */
	public function index( array $input ): array {
		return $this->views->page( $input, Viewer::current() );
	}

	/**
	 * @param array{id: int} $input
	 * @return ThreadShape
	 */
	public function get( array $input ): array {
		return $this->show( $this->threads->seen( $input['id'], Viewer::current() ) );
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

	/** @param array{id: int} $input */
	public function delete( array $input ): void {
		$this->threads->trash( $input['id'], Viewer::current() );
	}

	/**
	 * @param array{id: int} $input
	 * @return ThreadShape
	 */
	public function restore( array $input ): array {
		return $this->show( $this->threads->restore( $input['id'], Viewer::current() ) );
	}

	/**
	 * @param array{id: int} $input
	 * @return ThreadShape
	 */
	public function approve( array $input ): array {
		return $this->show( $this->threads->approve( $input['id'], Viewer::current() ) );
	}

	/**
	 * @param array{id: int, reply_id: int} $input
	 * @return ThreadShape
	 */
	public function accept( array $input ): array {
		return $this->show( $this->solutions->accept( $input['id'], $input['reply_id'], Viewer::current() ) );
	}

	/**
	 * The page's script calls this, so that views of a cached page count too.
	 *
	 * @param array{id: int} $input
	 */
	public function count_view( array $input ): void {
		$viewer = Viewer::current();
		$thread = $this->threads->seen( $input['id'], $viewer );
		$reader = $viewer->id ? $viewer->id : $this->address->network();

		if ( $this->limits->take( "view:{$thread->id}:{$reader}", 1, HOUR_IN_SECONDS ) ) {
			return;
		}
		if ( Levels::is_shadow_banned( $viewer->id ) ) {
			$this->shadow_views->add( $viewer->id, $thread->id );
		} else {
			$this->store->add_view( $thread->id );
		}
	}

	/**
	 * @param ManageThreadsInput $input
	 * @return Reply<list<ThreadShape>>
	 */
	public function manage( array $input ): Reply {
		list($threads, $total) = $this->store->manage( $input );

		return Reply::page( $this->views->many( $threads, Viewer::current() ), $total, $input['per_page'] );
	}

	/** @return ThreadShape */
	private function show( Thread $thread ): array {
		return $this->views->one( $thread, Viewer::current() );
	}
}
