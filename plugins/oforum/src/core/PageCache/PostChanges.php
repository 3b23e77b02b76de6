<?php

declare( strict_types=1 );

namespace OForum\PageCache;

use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;
use WP_Post;

/**
 * Says which pages a change to a thread or a reply has outdated.
 *
 * @internal
 */
final class PostChanges {
	public function __construct( private StalePages $stale, private PageUrls $pages, private ThreadStore $threads, private ReplyStore $replies ) {}

	/** @param array<int, WP_Post> $posts By id. */
	public function on_indexed( array $posts ): void {
		// Only an import or a rebuild indexes in batches, and its million ids would fill the memory.
		if ( count( $posts ) > 1 ) {
			$this->stale->add_all();

			return;
		}
		foreach ( $posts as $id => $post ) {
			'of_thread' === $post->post_type ? $this->stale->add_thread( $id ) : $this->stale->add_edited_post( $id );
		}
	}

	public function on_state_changed( Thread|Reply $post, ?string $state_before, bool $is_new ): void {
		$is_restored_thread = $post instanceof Thread && State::REMOVED === $state_before && State::VISIBLE === $post->state;

		if ( State::VISIBLE === $state_before || $is_restored_thread ) {
			$this->on_visibility_changed( $post );
		} elseif ( $post instanceof Reply && State::VISIBLE === $post->state ) {
			// One that was approved or restored pushes the later ones down.
			$is_new ? $this->stale->add_post_soon( $post->id ) : $this->stale->add_thread( $post->thread_id );
		}
	}

	public static function is_thread_or_reply( mixed $post_id, WP_Post $post ): bool {
		return in_array( $post->post_type, array( 'of_thread', 'of_reply' ), true ) && StalePages::is_watched();
	}

	public function on_deleting( int $post_id ): void {
		$post = $this->replies->find( $post_id ) ?? $this->threads->find( $post_id );
		if ( State::VISIBLE === $post?->state ) {
			$this->on_visibility_changed( $post );
		}
	}

	/** For a change that takes the thread off a list, which afterwards nothing would name. */
	public function on_leaving_lists( mixed $meta_id, int $thread_id ): void {
		$thread = StalePages::is_watched() ? $this->threads->find( $thread_id ) : null;
		if ( $thread && Viewer::of( 0 )->sees_thread( $thread ) ) {
			$this->stale->add_urls( $this->pages->lists( $thread ) );
		}
	}

	public static function is_move( mixed $meta_id, mixed $post_id, mixed $key ): bool {
		return in_array( $key, array( 'of_thread_room_id', 'of_reply_thread_id' ), true );
	}

	public static function is_new_address( mixed $post_id, WP_Post $after, WP_Post $before ): bool {
		$is_published = 'publish' === $before->post_status && 'publish' === $after->post_status;

		return 'of_thread' === $after->post_type && $is_published && $after->post_name !== $before->post_name;
	}

	/** A thread takes its replies with it, and they are counted on the profiles of all who wrote them. */
	private function on_visibility_changed( Thread|Reply $post ): void {
		if ( $post instanceof Reply ) {
			$this->stale->add_thread( $post->thread_id );
			$this->stale->add_profile( $post->author_id );
		} elseif ( Viewer::of( 0 )->sees_threads_by( $post->author_id, $post->room_id ) ) {
			$this->stale->add_all();
		}
	}
}
