<?php

declare( strict_types=1 );

namespace OForum\Replies;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Lookup\ReplyStore;
use OForum\Posting\PostViews;
use OForum\Storage\PostMeta;
use OForum\Storage\Posts;
use OForum\Storage\Reply;
use OForum\Storage\Thread;
use WP_Post;

/**
 * Replies as routes and templates get them.
 *
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 * @phpstan-import-type PostShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ReplyShape from \OForum\Runtime\Shapes
 */
final class ReplyViews {
	private const QUOTE_LENGTH = 160;

	public function __construct( private ReplyStore $store, private PostViews $posts ) {}

	/**
	 * @param array<int, Reply>  $replies
	 * @param array<int, Thread> $threads Their threads.
	 * @return list<ReplyShape>
	 */
	public function many( array $replies, array $threads, Viewer $viewer ): array {
		return $this->with_openers( $replies, $threads, $viewer )[0];
	}

	/**
	 * A quote is read from its post each time, so it leaves no trace of a post that is hidden later.
	 *
	 * @param array<int, Reply>  $replies
	 * @param array<int, Thread> $threads Their threads.
	 * @return array{list<ReplyShape>, array<int, PostShape>, array<int, MemberShape>} The replies, the threads' opening posts, and the authors of both.
	 */
	public function with_openers( array $replies, array $threads, Viewer $viewer ): array {
		$posts   = Posts::many( array_keys( $replies + $threads ) );
		$parents = array_map( static fn( WP_Post $post ): int => (int) PostMeta::text( $post->ID, 'of_reply_parent_id' ), $posts );
		$rows    = $replies + array_filter(
			$this->store->many( array_diff( array_intersect_key( $parents, $replies ), array_keys( $replies ) ) ),
			static fn( Reply $reply ): bool => isset( $threads[ $reply->thread_id ] ) && $viewer->sees_reply( $reply, $threads[ $reply->thread_id ] )
		);
		// With the threads, so that a thread's page loads all its authors and reactions at once.
		$authors = $this->posts->authors( $rows + $threads );
		$shared  = $this->posts->many( $rows + $threads, $threads, $viewer, $authors );
		$views   = array();

		foreach ( array_intersect_key( $replies, $shared ) as $id => $reply ) {
			$quoted  = isset( $rows[ $parents[ $id ] ] ) ? $shared[ $parents[ $id ] ] ?? null : null;
			$views[] = $shared[ $id ] + array(
				'thread_id'   => $reply->thread_id,
				'parent_id'   => $quoted['id'] ?? 0,
				'quoted'      => $quoted ? array(
					'author'  => $quoted['author'],
					'excerpt' => Text::excerpt( $quoted['content'], self::QUOTE_LENGTH ),
					'url'     => $quoted['url'],
				) : null,
				'is_solution' => $threads[ $reply->thread_id ]->solution_id === $id,
			);
		}

		return array( $views, array_intersect_key( $shared, $threads ), $authors );
	}
}
