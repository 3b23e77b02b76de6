<?php

declare( strict_types=1 );

namespace OForum\Replies;

use OForum\Access\Abilities;
use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Posting\ContentFilters;
use OForum\Posting\Posting;
use OForum\Posting\Submission;
use OForum\Runtime\Failure;
use OForum\Runtime\FilterResult;
use OForum\Storage\Reply;
use OForum\Storage\Thread;
use OForum\Threads\Threads;

/**
 * What members and moderators do with replies.
 *
 * @internal
 * @phpstan-import-type CreateReplyInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateReplyInput from \OForum\Runtime\Shapes
 */
final class Replies {
	public function __construct(
		private ReplyStore $store,
		private Threads $threads,
		private ThreadStore $thread_store,
		private Abilities $abilities,
		private Posting $posting,
	) {}

	public static function not_found(): Failure {
		return new Failure( 'oforum_reply_not_found', __( 'That reply does not exist, or is not open to you. It may have been deleted.', 'oforum' ), 404 );
	}

	/** @return array{Reply, Thread} */
	public function seen( int $id, Viewer $viewer ): array {
		$reply  = $this->store->find( $id );
		$thread = $reply ? $this->thread_store->find( $reply->thread_id, $viewer ) : null;

		return $reply && $thread && $viewer->sees_reply( $reply, $thread ) ? array( $reply, $thread ) : throw self::not_found();
	}

	/** @param CreateReplyInput $input */
	public function create( array $input, Viewer $viewer ): int {
		$thread = $this->threads->seen( $input['thread_id'], $viewer );
		$this->abilities->demand( 'reply', $viewer, $thread, $thread );

		$quoted = $this->store->find( $input['parent_id'] );
		if ( $input['parent_id'] && ! ( $quoted && $viewer->sees_reply( $quoted, $thread ) ) ) {
			$message = __( 'The reply you quoted is not in this thread, or was deleted. Remove the quote and post again.', 'oforum' );

			throw Failure::invalid( 'parent_id', $message );
		}

		return $this->posting->create(
			self::submission( $input, $viewer, $thread, 0 ),
			array(
				'of_reply_thread_id' => $thread->id,
				'of_reply_parent_id' => $input['parent_id'],
			),
			$input['request_id'] ?? null
		);
	}

	/** @param UpdateReplyInput $input */
	public function update( array $input, Viewer $viewer ): void {
		list( $reply, $thread ) = $this->seen( $input['id'], $viewer );
		$this->abilities->demand( 'edit', $viewer, $thread, $reply );

		$before = get_post( $reply->id ) ?? throw self::not_found();
		if ( $this->posting->edit( self::submission( $input, $viewer, $thread, $reply->id ), $before ) ) {
			ModeratorAct::on_post( 'edit_post', $viewer, $thread, $reply )->announce();
		}
	}

	public function trash( int $id, Viewer $viewer ): void {
		list( $reply, $thread ) = $this->seen( $id, $viewer );
		$this->abilities->demand( 'delete', $viewer, $thread, $reply );

		$this->posting->move( 'delete_post', $viewer, $thread, $reply );
	}

	public function approve( int $id, Viewer $viewer ): void {
		list( $reply, $thread ) = $this->seen( $id, $viewer );
		$this->abilities->demand( 'moderate', $viewer, $thread, $reply );
		$this->posting->approve( $viewer, $thread, $reply );
	}

	public function restore( int $id, Viewer $viewer ): void {
		$reply  = $this->store->find( $id );
		$thread = $this->thread_store->find( $reply->thread_id ?? 0 );
		if ( ! $reply || ! $thread || ! $viewer->sees_thread( $thread ) ) {
			throw self::not_found();
		}
		$this->abilities->demand( 'moderate', $viewer, $thread, $thread );

		if ( 'trash' === get_post_status( $id ) ) {
			$this->posting->move( 'restore_post', $viewer, $thread, $reply );
		}
	}

	/** @param array{content: string, markdown?: string} $input */
	private static function submission( array $input, Viewer $viewer, Thread $thread, int $id ): Submission {
		$content = apply_filters( 'of_reply_content', $input['content'], $viewer->id );
		$content = FilterResult::or_unfiltered( 'of_reply_content', $content, $input['content'] );
		$content = ContentFilters::to_save( $content, $id, 'of_reply', $viewer );

		$post                  = new Submission( 'of_reply', $viewer, $thread->id, $id, '', $content, $input['markdown'] ?? null );
		$post->is_by_moderator = $viewer->moderates( $thread->room_id );

		return $post;
	}
}
