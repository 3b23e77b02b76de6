<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Indexing\CascadeStore;
use OForum\Indexing\LookupStore;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;

/**
 * Makes a thread's posts replies of another. The opening post changes last, so a merge that was cut off can be done again.
 *
 * @internal
 */
final class Merging {
	public function __construct(
		private Reshaping $reshaping,
		private ReshapeStore $store,
		private CascadeStore $bulk,
		private LookupStore $lookup,
	) {}

	/** @return int The thread that is left. */
	public function merge( int $from_id, int $into_id, Viewer $viewer ): int {
		$from = $this->reshaping->published( $from_id, $viewer );
		$into = $this->reshaping->published( $into_id, $viewer );
		if ( $from_id === $into_id ) {
			throw Failure::invalid( 'into', __( 'Pick another thread to merge this one into.', 'oforum' ) );
		}
		$stays_private = $viewer->rooms[ $into->room_id ]->private_threads && $from->author_id === $into->author_id;
		if ( $viewer->rooms[ $from->room_id ]->private_threads && ! $stays_private ) {
			$message = __( 'This thread is private. It can only be merged into another private thread of its author, or others would read it.', 'oforum' );

			throw Failure::invalid( 'into', $message );
		}

		/**
		 * A listener refuses the merge by throwing a Failure.
		 *
		 * @internal
		 */
		do_action( 'of_before_merge', $from_id, $into_id );

		$act          = ModeratorAct::on_post( 'merge_thread', $viewer, $from, $from, Posts::title( $into_id ) );
		$act->room_id = $into->room_id;

		$this->bulk->move_replies( $this->lookup->reply_ids( $from_id ), $into_id );

		/**
		 * Fires while both are still threads, for features to carry over what they keep on the first.
		 *
		 * @internal
		 */
		do_action( 'of_merging_threads', $from_id, $into_id );

		$takes_solution = 'question' === $into->type && ! $into->solution_id;
		Posts::set_meta(
			$into_id,
			array(
				'of_thread_views'       => $into->views + $from->views,
				'of_thread_solution_id' => $takes_solution ? $from->solution_id : $into->solution_id,
			)
		);
		$this->store->convert( $from_id, 'of_reply', array(), array( 'of_reply_thread_id' => $into_id ) );

		// Those that came in meanwhile.
		$this->bulk->move_replies( $this->lookup->reply_ids( $from_id ), $into_id );

		/**
		 * Fires with the posts that are no threads any more, for features to delete what they kept on them as threads.
		 *
		 * @internal
		 */
		do_action( 'of_threads_dissolved', array( $from_id ) );

		$this->reshaping->index_and_recount( $from_id, array( $into_id ), array( $from->room_id, $into->room_id ) );
		$act->announce();

		return $into_id;
	}
}
