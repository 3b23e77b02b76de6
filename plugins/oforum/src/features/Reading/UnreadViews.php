<?php

declare( strict_types=1 );

namespace OForum\Reading;

use OForum\Access\Viewer;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/**
 * Marks what is unread in the views of posts and threads.
 *
 * @internal
 */
final class UnreadViews {
	public function __construct( private Reading $reading ) {}

	/**
	 * @param array<int, array<string, mixed>> $views
	 * @param array<int, Thread|Reply>         $posts
	 * @return array<int, array<string, mixed>>
	 */
	public function add_to_posts( array $views, array $posts, Viewer $viewer ): array {
		$thread_ids = array_map( static fn( Thread|Reply $post ): int => $post instanceof Reply ? $post->thread_id : $post->id, $posts );
		$positions  = $this->reading->positions( array_unique( $thread_ids ), $viewer );

		foreach ( $posts as $id => $post ) {
			$views[ $id ]['unread'] = Reading::is_unread( $post, $positions[ $thread_ids[ $id ] ] ?? null, $viewer );
		}

		return $views;
	}

	/**
	 * @param array<int, array<string, mixed>> $rows
	 * @param array<int, Thread>               $threads
	 * @return array<int, array<string, mixed>>
	 */
	public function add_to_threads( array $rows, array $threads, Viewer $viewer ): array {
		$positions = $this->reading->positions( array_keys( $threads ), $viewer );
		$replies   = $this->reading->unread_replies( $threads, $viewer );

		foreach ( $threads as $id => $thread ) {
			$is_unread = Reading::is_unread( $thread, $positions[ $id ] ?? null, $viewer );

			$rows[ $id ] += array(
				'unread'         => $is_unread,
				'unread_replies' => $replies[ $id ] ?? 0,
				'unread_url'     => match ( true ) {
					$is_unread => $rows[ $id ]['url'],
				isset( $replies[ $id ] ) => add_query_arg( 'reply', 'unread', $rows[ $id ]['url'] ) . '#unread',
				default => null,
				},
			);
		}

		return $rows;
	}
}
