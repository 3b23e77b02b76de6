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
 * @phpstan-import-type ListRepliesInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ListRepliesOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type CreateReplyInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateReplyInput from \OForum\Runtime\Shapes
 */
final class ReplyRoutes {
	public function __construct( private Replies $replies, private ReplyViews $views, private ReplyStore $store, private Threads $threads, private Settings $settings ) {}

	/**
	 * @param ListRepliesInput $input
	 * @return ListRepliesOutput
	 */
	public function index( array $input ): array {
		$viewer   = Viewer::current();
		$thread   = $this->threads->seen( $input['thread_id'], $viewer );
		$per_page = $input['per_page'] ?? $this->settings->get( 'of_replies_per_page' );
		$total    = $this->store->total( $thread->id, $viewer );

		return array(
			'replies'   => $this->views->many( $this->store->page( $thread->id, $viewer, $input['page'], $per_page ), array( $thread->id => $thread ), $viewer ),
			'total'     => $total,
			'max_pages' => (int) ceil( $total / $per_page ),
		);
	}

	/**
	 * @param array{id: int} $input
	 * @return ReplyShape
	 */
	public function get( array $input ): array {
		$viewer               = Viewer::current();
		list($reply, $thread) = $this->replies->seen( $input['id'], $viewer );

		return $this->views->many( array( $reply->id => $reply ), array( $thread->id => $thread ), $viewer )[0] ?? throw Replies::not_found();
	}

	/**
	 * @param CreateReplyInput $input
	 * @return ReplyShape
	 */
	public function create( array $input ): array {
		return $this->get( array( 'id' => $this->replies->create( $input, Viewer::current() ) ) );
	}

	/**
	 * @param UpdateReplyInput $input
	 * @return ReplyShape
	 */
	public function update( array $input ): array {
		$this->replies->update( $input, Viewer::current() );

		return $this->get( $input );
	}

	/** @param array{id: int} $input */
	public function delete( array $input ): void {
		$this->replies->trash( $input['id'], Viewer::current() );
	}

	/**
	 * @param array{id: int} $input
	 * @return ReplyShape
	 */
	public function restore( array $input ): array {
		$this->replies->restore( $input['id'], Viewer::current() );

		return $this->get( $input );
	}

	/**
	 * @param array{id: int} $input
	 * @return ReplyShape
	 */
	public function approve( array $input ): array {
		$this->replies->approve( $input['id'], Viewer::current() );

		return $this->get( $input );
	}
}
