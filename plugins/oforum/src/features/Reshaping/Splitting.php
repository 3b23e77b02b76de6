<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Access\Abilities;
use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Indexing\CascadeStore;
use OForum\Indexing\LookupStore;
use OForum\Indexing\Rows;
use OForum\Lookup\ReplyStore;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;
use OForum\Storage\Room;
use OForum\Storage\State;
use OForum\Storage\Thread;
use OForum\Threads\Slugs;
use OForum\Threads\Threads;

/**
 * Makes a new thread of some replies. The first of them becomes its opening post.
 *
 * @internal
 * @phpstan-import-type SplitThreadInput from \OForum\Runtime\Shapes
 */
final class Splitting {
	public function __construct(
		private Reshaping $reshaping,
		private ReshapeStore $store,
		private CascadeStore $bulk,
		private LookupStore $lookup,
		private Threads $threads,
		private ReplyStore $replies,
		private Rows $rows,
		private Slugs $slugs,
	) {}

	/**
	 * @param SplitThreadInput $input
	 * @return int The new thread.
	 */
	public function split( array $input, Viewer $viewer ): int {
		$from = $this->reshaping->published( $input['id'], $viewer );
		$room = Rooms::seen( $input['room_id'] ?? $from->room_id, $viewer );
		Abilities::demand_moderator_of( $room->id, $viewer );

		$reply_ids = $this->chosen_replies( $from, $input['reply_ids'], $input['and_later'] );
		$title     = Text::line( $input['title'] );
		if ( Text::is_blank( $title ) ) {
			throw Failure::invalid( 'title', __( 'Give your thread a title.', 'oforum' ) );
		}

		$opener = $this->replies->find( $reply_ids[0] );
		if ( State::VISIBLE !== $opener?->state ) {
			throw Failure::invalid(
				'reply_ids',
				__( 'The first of these replies opens the new thread, so it must be visible to everyone. Approve it, or start from another.', 'oforum' )
			);
		}

		// Whoever wrote it becomes the new thread's author, and so reads all of it.
		if ( $viewer->rooms[ $from->room_id ]->private_threads && $room->private_threads && ! Viewer::of( $opener->author_id )->sees_thread( $from ) ) {
			$message = __( 'The author of the first of these replies may not read this private thread. Start from another reply.', 'oforum' );

			throw Failure::invalid( 'reply_ids', $message );
		}

		if ( in_array( (int) get_post_meta( $from->id, 'of_thread_solution_id', true ), $reply_ids, true ) ) {
			Posts::set_meta( $from->id, array( 'of_thread_solution_id' => 0 ) );
		}
		$this->make_thread( $opener->id, $title, $room );
		$this->bulk->move_replies( array_slice( $reply_ids, 1 ), $opener->id );

		/**
		 * Fires with the old thread, the new one and its author, for features to copy what they keep on the old.
		 *
		 * @internal
		 */
		do_action( 'of_thread_split', $from->id, $opener->id, $opener->author_id );

		$this->reshaping->index_and_recount( $opener->id, array( $from->id, $opener->id ), array( $from->room_id, $room->id ) );
		$thread = $this->threads->seen( $opener->id, $viewer );
		ModeratorAct::on_post( 'split_thread', $viewer, $thread, $thread )->announce();

		return $thread->id;
	}

	/**
	 * @param list<int> $picked
	 * @return list<int> In the thread's order.
	 */
	private function chosen_replies( Thread $from, array $picked, bool $and_later ): array {
		$all = $this->lookup->reply_ids( $from->id );
		if ( array_diff( $picked, $all ) ) {
			throw Failure::invalid( 'reply_ids', __( 'One of those replies is not in this thread. Reload the page, and pick again.', 'oforum' ) );
		}

		$by_position = array_intersect( $all, $picked );

		return $and_later ? array_slice( $all, (int) array_key_first( $by_position ) ) : array_values( $by_position );
	}

	private function make_thread( int $id, string $title, Room $room ): void {
		// Only a post that once opened a thread has a title. It gets that address back.
		$slug = '' === Posts::title( $id )
			? $this->slugs->reserve( Slugs::unused( Text::slug( $title, 'thread' ), $id ), $id )
			: (string) get_post_field( 'post_name', $id, 'raw' );

		$fields = array(
			'post_title' => Text::encode( Text::storable( $title ) ),
			'post_name'  => $slug,
		);
		$meta   = array(
			'of_thread_room_id'     => $room->id,
			'of_thread_type'        => Thread::TYPES[0],
			'of_thread_sticky'      => 0,
			'of_thread_closed'      => 0,
			'of_thread_solution_id' => 0,
			'of_thread_views'       => 0,
		);

		$this->store->convert( $id, 'of_thread', $fields, $meta );
		$this->rows->write( Posts::many( array( $id ) ) );
	}
}
