<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Access\Viewer;
use OForum\Lookup\Subject;
use OForum\Lookup\Subjects;
use OForum\Runtime\Uncacheable;
use OForum\Storage\Thread;
use OForum\Threads\Slugs;

/**
 * Leads old links to where their post stands now, for those who may see it.
 *
 * @internal
 */
final class Redirects {
	public function __construct( private ReshapeStore $store, private Subjects $subjects ) {}

	/** @param Thread|null $thread The thread at the address, if the viewer sees one. */
	public function redirect_to_new_place( string $slug, ?Thread $thread, int $reply_id, Viewer $viewer ): void {
		foreach ( array_filter( array( $reply_id, $thread ? 0 : $this->store->merged_with_slug( $slug ) ) ) as $id ) {
			$subject = $this->subjects->find( $id );
			if ( $subject && $subject->thread->id !== $thread?->id ) {
				$this->go_to( $subject, $viewer );
			}
		}
	}

	public static function is_unknown_id(): bool {
		return is_404() && get_query_var( 'p' );
	}

	/** For `?p=`. */
	public function redirect_by_id(): void {
		$subject = $this->subjects->find( (int) get_query_var( 'p' ) );
		if ( $subject ) {
			$this->go_to( $subject, Viewer::current() );
		}
	}

	public static function is_thread_slug( mixed $slug, mixed $post_id, mixed $status, mixed $type ): bool {
		return 'of_thread' === $type;
	}

	/** No new thread takes the address of a merged one. */
	public function free_slug( string $slug, ?int $post_id ): string {
		$owner = $this->store->merged_with_slug( $slug );

		if ( ! $owner || $owner === $post_id ) {
			return $slug;
		}

		return Slugs::unused( _truncate_post_slug( $slug, 180 ) . "-{$owner}", (int) $post_id );
	}

	private function go_to( Subject $subject, Viewer $viewer ): void {
		if ( $subject->is_seen_by( $viewer ) ) {
			// It depends on who asks, and a post can move back.
			nocache_headers();
			Uncacheable::mark();
			if ( wp_safe_redirect( (string) get_permalink( $subject->post->id ), 301 ) ) {
				exit;
			}
		}
	}
}
