<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Posting\PostViews;
use OForum\Rooms\RoomViews;
use OForum\Storage\PostMeta;
use OForum\Storage\Posts;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/**
 * Threads and replies as a moderator reviews them, trashed ones too.
 *
 * @internal
 * @phpstan-import-type ReviewedPostShape from \OForum\Runtime\Shapes
 */
final class ReviewViews {
	public function __construct(
		private ThreadStore $threads,
		private ReplyStore $replies,
		private PostViews $posts,
		private RoomViews $rooms,
	) {}

	/**
	 * @param array<int> $ids
	 * @return array<int, ReviewedPostShape>
	 */
	public function many( array $ids, Viewer $viewer ): array {
		$replies = $this->replies->many( $ids );
		$threads = $this->threads->many( array( ...$ids, ...array_column( $replies, 'thread_id' ) ) );
		$threads = array_filter( $threads, static fn( Thread $thread ): bool => $viewer->moderates( $thread->room_id ) );
		$replies = array_filter( $replies, static fn( Reply $reply ): bool => isset( $threads[ $reply->thread_id ] ) );
		$shared  = $this->posts->many( $replies + $threads, $threads, $viewer );

		$views = array();
		foreach ( array_intersect( $ids, array_keys( $shared ) ) as $id ) {
			$post   = $shared[ $id ];
			$thread = $threads[ $replies[ $id ]->thread_id ?? $id ];
			$held   = PostMeta::text( $id, 'of_held_for' );

			$views[ $id ] = array(
				'id'            => $post['id'],
				'content'       => $post['content'],
				'status'        => $post['status'],
				'shadow_banned' => $post['shadow_banned'],
				'url'           => $post['url'],
				'author'        => $post['author'],
				'created_at'    => $post['created_at'],
				'post_type'     => isset( $replies[ $id ] ) ? 'of_reply' : 'of_thread',
				'title'         => Posts::title( $thread->id ),
				'room'          => $this->rooms->link( $viewer->rooms[ $thread->room_id ] ),
				'held_for'      => 'pending' === $post['status'] && '' !== $held ? $held : null,
			);
		}

		return $views;
	}
}
