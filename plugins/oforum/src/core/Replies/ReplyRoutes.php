<?php

declare( strict_types=1 );

namespace OForum\Replies;

use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Runtime\Settings;
use OForum\Threads\Threads;

/**
 * @internal
 * @phpstan-import-type ReplyShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ListRepliesOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type CreateReplyInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateReplyInput from \OForum\Runtime\Shapes
 */
final class ReplyRoutes {
	public function __construct(
		private Replies $replies,
		private ReplyViews $views,
		private ReplyStore $store,
		private Threads $threads,
		private Settings $settings,
	) {}

	/** @return ListRepliesOutput */
	public function index( int $thread_id, int $page, ?int $per_page, Viewer $viewer ): array {
		$per_page ??= $this->settings->get( 'of_replies_per_page' );

		$thread  = $this->threads->seen( $thread_id, $viewer );
		$total   = $this->store->total( $thread_id, $viewer );
		$replies = $this->store->page( $thread_id, $viewer, $page, $per_page );

		return array(
			'replies'   => $this->views->many( $replies, array( $thread_id => $thread ), $viewer ),
			'total'     => $total,
			'max_pages' => (int) ceil( $total / $per_page ),
		);
	}

	/** @return ReplyShape */
	public function get( int $id ): array {
		$viewer                 = Viewer::current();
		list( $reply, $thread ) = $this->replies->seen( $id, $viewer );

		return $this->views->many( array( $id => $reply ), array( $thread->id => $thread ), $viewer )[0] ?? throw Replies::not_found();
	}

	/**
	 * @param CreateReplyInput $input
	 * @return ReplyShape
	 */
	public function create( array $input, Viewer $viewer ): array {
		return $this->get( $this->replies->create( $input, $viewer ) );
	}

	/**
	 * @param UpdateReplyInput $input
	 * @return ReplyShape
	 */
	public function update( array $input, Viewer $viewer ): array {
		$this->replies->update( $input, $viewer );

		return $this->get( $input['id'] );
	}

	/** @return ReplyShape */
	public function restore( int $id, Viewer $viewer ): array {
		$this->replies->restore( $id, $viewer );

		return $this->get( $id );
	}

	/** @return ReplyShape */
	public function approve( int $id, Viewer $viewer ): array {
		$this->replies->approve( $id, $viewer );

		return $this->get( $id );
	}
}
