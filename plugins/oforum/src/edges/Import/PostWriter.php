<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Content\Text;
use OForum\Indexing\CascadeStore;
use OForum\Indexing\Rows;
use OForum\Runtime\Db;
use OForum\Storage\Posts;
use OForum\Tags\TagList;

/**
 * Turns topics into threads, and replies into replies. Counts are left to Recount.
 *
 * @internal
 */
final class PostWriter {
	public function __construct(
		private Drafts $drafts,
		private DraftStore $store,
		private LedgerStore $ledger,
		private Places $places,
		private RoomWriter $rooms,
		private Rows $rows,
	) {}

	/** @param list<PostRecord> $topics */
	public function take_topics( Run $run, array $topics ): void {
		$topics = self::due( $topics );
		$rooms  = $this->places->of( $run->source, 'forum', array_column( $topics, 'parent_id' ) ) + array( 0 => 0 );
		foreach ( $topics as $topic ) {
			$topic->name = Text::is_blank( $topic->name ) ? __( 'Untitled', 'oforum' ) : Text::shorten( $topic->name, 199 );
			$room_id     = $rooms[ $topic->parent_id ] ?? null;
			if ( 0 === $room_id ) {
				$topic->notes[] = 'recovered';
			} else {
				$topic->skip = Places::obstacle( $run, $room_id );
			}
		}
		$topics = self::due( $topics );
		if ( $run->is_dry || ! $topics ) {
			return;
		}

		$this->drafts->reserve( $run->source, $topics );
		$this->name( $topics );
		$shelter = null;
		$meta    = array();
		foreach ( $topics as $topic ) {
			$room_id = $rooms[ $topic->parent_id ];
			if ( ! $room_id ) {
				$shelter ??= $this->rooms->shelter( $run );
				$room_id   = $shelter;
			}
			$tags = implode( ',', TagList::clean( $topic->tags ) );

			$meta[ $topic->post_id ] = array(
				'of_thread_room_id'        => $room_id,
				'of_thread_type'           => 'discussion',
				'of_thread_sticky'         => (int) $topic->sticky,
				'of_thread_closed'         => (int) $topic->closed,
				'of_thread_solved'         => 0,
				'of_thread_solution_id'    => 0,
				'of_thread_views'          => 0,
				'of_thread_reply_count'    => 0,
				'of_thread_last_reply'     => $topic->created_at,
				'of_thread_last_reply_uid' => 0,
			) + ( '' === $tags ? array() : array( TagList::META => $tags ) ) + self::shared_meta( $topic );
		}
		$this->release( $run, $topics, $meta );
	}

	/** @param list<PostRecord> $replies */
	public function take_replies( Run $run, array $replies ): void {
		$replies = self::due( $replies );
		$threads = $this->places->of( $run->source, 'topic', array_column( $replies, 'parent_id' ) );
		foreach ( $replies as $reply ) {
			$reply->skip      = Places::obstacle( $run, $threads[ $reply->parent_id ] ?? null );
			$reply->thread_id = $threads[ $reply->parent_id ] ?? 0;
		}
		$replies = self::due( $replies );
		if ( $run->is_dry || ! $replies ) {
			return;
		}

		$this->drafts->reserve( $run->source, $replies );
		$answered = $this->ledger->posts( $run->source, 'reply', array_column( $replies, 'answers_id' ) );
		$meta     = array();
		foreach ( $replies as $reply ) {
			$meta[ $reply->post_id ] = array(
				'of_reply_thread_id' => $reply->thread_id,
				'of_reply_parent_id' => $answered[ $reply->answers_id ] ?? 0,
			) + self::shared_meta( $reply );
		}
		$this->release( $run, $replies, $meta );
	}

	/**
	 * @param list<PostRecord> $records
	 * @return list<PostRecord>
	 */
	private static function due( array $records ): array {
		return array_values( array_filter( $records, static fn( Record $record ): bool => $record->is_due() ) );
	}

	/** @return array<string, int|string> */
	private static function shared_meta( PostRecord $record ): array {
		// Followers hear of a waiting post when a moderator approves it, as of any other.
		$meta = $record->pending ? array( 'of_unannounced' => 1 ) : array();
		if ( '' !== $record->guest_name ) {
			$meta['of_guest_name'] = Text::storable( $record->guest_name );
		}

		return $meta;
	}

	/**
	 * A thread keeps its topic's slug, if no thread has it, nor had it before a merge.
	 *
	 * @param list<PostRecord> $topics
	 */
	private function name( array $topics ): void {
		$slugs = array();
		foreach ( $topics as $topic ) {
			$slugs[ $topic->post_id ] = sanitize_title( $topic->slug, Text::slug( $topic->name, 'thread' ) );
		}
		$taken = array_diff_key( $this->store->with_slugs( array( 'of_thread', 'of_reply' ), $slugs, false ), $slugs );
		foreach ( $slugs as $id => $slug ) {
			$taken[ $id ] = in_array( $slug, $taken, true ) ? _truncate_post_slug( $slug, 180 ) . "-{$id}" : $slug;
			$this->store->rename( $id, $taken[ $id ] );
		}
	}

	/**
	 * @param list<PostRecord>                                $records
	 * @param non-empty-array<int, array<string, int|string>> $meta
	 */
	private function release( Run $run, array $records, array $meta ): void {
		$ids     = array_keys( $meta );
		$waiting = array_keys( array_filter( array_column( $records, 'pending', 'post_id' ) ) );

		$this->store->add_meta( $meta );
		$this->store->release( $waiting, 'pending' );
		$this->store->release( array_values( array_diff( $ids, $waiting ) ), 'publish' );

		$posts = Posts::many( $ids );
		// Without their meta, they would be filed under no room or thread.
		Db::assert_ok();
		$this->rows->write( $posts );
		$this->ledger->finish( $run, $records );
		CascadeStore::uncache( $ids );
	}
}
