<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Access\Abilities;
use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Indexing\Counts;
use OForum\Indexing\LookupStore;
use OForum\Indexing\Rows;
use OForum\Lookup\ReplyStore;
use OForum\Polls\BallotStore;
use OForum\Polls\Poll;
use OForum\Reading\ReadStore;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Runtime\LockStore;
use OForum\Storage\Posts;
use OForum\Storage\State;
use OForum\Storage\Thread;
use OForum\Subscriptions\Preferences;
use OForum\Subscriptions\SubscriptionStore;
use OForum\Tags\TagList;
use OForum\Tags\TagStore;
use OForum\Threads\Slugs;
use OForum\Threads\Threads;

/**
 * Merges and splits threads. The opening post changes last, so one that was cut off can be done again.
 *
 * @internal
 * @phpstan-import-type SplitThreadInput from \OForum\Runtime\Shapes
 */
final class Reshaping {
	private const LOCK_SECONDS = 120;

	public function __construct( private ReshapeStore $store, private Threads $threads, private ReplyStore $replies, private LookupStore $lookup, private Rows $rows, private Counts $counts, private SubscriptionStore $subscriptions, private ReadStore $reads, private BallotStore $ballots, private TagStore $tags, private LockStore $locks, private Slugs $slugs ) {}

	public function merge( int $from_id, int $into_id, Viewer $viewer ): void {
		$from = $this->published( $from_id, $viewer );
		$into = $this->published( $into_id, $viewer );
		$poll = Poll::of( $from_id );
		if ( $from_id === $into_id ) {
			throw Failure::invalid( 'into', __( 'Pick another thread to merge this one into.', 'oforum' ) );
		}
		if ( $poll && Poll::of( $into_id ) ) {
			throw new Failure( 'oforum_two_polls', __( 'Both threads have a poll, and a thread can have only one. Edit one of them and remove its poll first.', 'oforum' ), 409 );
		}
		$act = ModeratorAct::on_post( 'merge_thread', $viewer, $from, $from, Text::decode( (string) get_post_field( 'post_title', $into_id, 'raw' ) ) );

		$this->subscriptions->copy( $from_id, $into_id );
		$this->store->move_replies( $this->lookup->reply_ids( $from_id ), $into_id );
		if ( $poll ) {
			Posts::set_meta( $into_id, array( 'of_thread_poll' => $poll->json() ) );
			$this->ballots->move( $from_id, $into_id );
		}
		Posts::set_meta(
			$into_id,
			array(
				'of_thread_tags'        => implode( ',', TagList::clean( array( ...TagList::of( $into_id ), ...TagList::of( $from_id ) ) ) ),
				'of_thread_views'       => $into->views + $from->views,
				'of_thread_solution_id' => $into->solution_id || 'question' !== $into->type ? $into->solution_id : $from->solution_id,
			)
		);
		$this->store->convert( $from_id, 'of_reply', array(), array( 'of_reply_thread_id' => $into_id ) );
		// Those that came in meanwhile.
		$this->store->move_replies( $this->lookup->reply_ids( $from_id ), $into_id );
		foreach ( array( $this->subscriptions, $this->reads, $this->tags ) as $store ) {
			$store->delete_on( array( $from_id ) );
		}

		$this->settle( $from_id, array( $into_id ), array( $from->room_id, $into->room_id ) );
		$act->room_id = $into->room_id;
		$act->announce();
	}

	/**
	 * @param SplitThreadInput $input
	 * @return int The new thread.
	 */
	public function split( array $input, Viewer $viewer ): int {
		$from  = $this->published( $input['id'], $viewer );
		$room  = Rooms::seen( $input['room_id'] ?? $from->room_id, $viewer );
		$title = Text::line( $input['title'] );
		$all   = $this->lookup->reply_ids( $from->id );
		$ids   = array_intersect( $all, $input['reply_ids'] );
		if ( array_diff( $input['reply_ids'], $all ) ) {
			throw Failure::invalid( 'reply_ids', __( 'One of those replies is not in this thread. Reload the page, and pick again.', 'oforum' ) );
		}
		if ( Text::is_blank( $title ) ) {
			throw Failure::invalid( 'title', __( 'Give your thread a title.', 'oforum' ) );
		}
		$ids    = $input['and_later'] ? array_slice( $all, (int) array_key_first( $ids ) ) : array_values( $ids );
		$opener = $this->replies->find( (int) array_shift( $ids ) );
		if ( State::VISIBLE !== $opener?->state ) {
			throw Failure::invalid( 'reply_ids', __( 'The first of these replies opens the new thread, so it must be visible to everyone. Approve it, or start from another.', 'oforum' ) );
		}

		$id = $opener->id;
		if ( in_array( (int) get_post_meta( $from->id, 'of_thread_solution_id', true ), array( $id, ...$ids ), true ) ) {
			Posts::set_meta( $from->id, array( 'of_thread_solution_id' => 0 ) );
		}
		// A post that once opened a thread gets that address back.
		$slug = '' === get_post_field( 'post_title', $id, 'raw' ) ? $this->slugs->reserve( Slugs::unused( Text::slug( $title, 'thread' ), $id ), $id ) : (string) get_post_field( 'post_name', $id, 'raw' );
		$this->store->convert(
			$id,
			'of_thread',
			array(
				'post_title' => Text::encode( Text::storable( $title ) ),
				'post_name'  => $slug,
			),
			array(
				'of_thread_room_id' => $room->id,
				'of_thread_type'    => Thread::TYPES[0],
			) + array_fill_keys( array( 'of_thread_sticky', 'of_thread_closed', 'of_thread_solution_id', 'of_thread_views' ), 0 )
		);
		$this->rows->write( Posts::many( array( $id ) ) );
		$this->store->move_replies( $ids, $id );
		$this->reads->copy( $from->id, $id );
		$this->subscriptions->copy( $from->id, $id );
		if ( $opener->author_id && ! $this->subscriptions->frequency( $opener->author_id, 'thread', $id ) ) {
			$this->subscriptions->save( $opener->author_id, 'thread', $id, Preferences::of( $opener->author_id )['own_thread_frequency'] );
		}

		$this->settle( $id, array( $from->id, $id ), array( $from->room_id, $room->id ) );
		$thread = $this->threads->seen( $id, $viewer );
		ModeratorAct::on_post( 'split_thread', $viewer, $thread, $thread )->announce();

		return $id;
	}

	/** One at a time: two threads merged into each other at once would both be gone. */
	public function alone( Viewer $viewer, callable $work ): void {
		Abilities::demand_writer( 'moderate', $viewer );
		if ( ! $this->locks->run( 'reshaping', self::LOCK_SECONDS, $work ) ) {
			throw new Failure( 'oforum_busy', __( 'Another merge or split is under way. Try again in a moment.', 'oforum' ), 409 );
		}
	}

	/** The replies of a hidden thread would come to light. */
	private function published( int $id, Viewer $viewer ): Thread {
		$thread = $this->threads->seen( $id, $viewer );

		return State::VISIBLE === $thread->state ? $thread : throw new Failure( 'oforum_thread_hidden', __( 'A waiting or shadow-banned thread cannot be merged or split. Approve it first.', 'oforum' ), 409 );
	}

	/**
	 * @param list<int> $thread_ids
	 * @param list<int> $room_ids
	 */
	private function settle( int $converted, array $thread_ids, array $room_ids ): void {
		$this->rows->write( Posts::many( array( $converted ) ) );
		foreach ( $thread_ids as $id ) {
			$this->counts->flag_solution( $id );
			$this->counts->recount_thread( $id );
		}
		foreach ( array_unique( $room_ids ) as $id ) {
			$this->counts->recount_room( $id );
		}
	}
}
