<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Levels\Trust;

/**
 * The task that finishes a post whose request was killed after storing it.
 *
 * @internal
 */
final class Recovery {
	public function __construct( private Indexer $indexer, private Trust $trust ) {}

	public function finish_post( int $post_id ): void {
		clean_post_cache( $post_id );
		$post = get_post( $post_id );

		if ( $post ) {
			$this->indexer->index( $post_id, ! $this->indexer->has_row( $post_id ) );
			$this->trust->recalculate( (int) $post->post_author );

			/**
			 * Fires for a post whose request may have died before, during or after `of_thread_created` or `of_reply_created`.
			 *
			 * @internal
			 */
			do_action( 'of_post_recovered', $post_id );
		}
	}
}
