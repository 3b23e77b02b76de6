<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Lookup\ReplyStore;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * Fires `of_thread_created` and `of_reply_created`, once for each post, when others can first see it.
 *
 * @internal
 */
final class Announcer {
	private const WAITING = 'of_unannounced';

	private bool $is_quiet = false;

	public function __construct( private LookupStore $lookup, private ReplyStore $replies ) {}

	/** For posts that are brought over from elsewhere. */
	public function set_quiet( bool $is_quiet ): void {
		$this->is_quiet = $is_quiet;
	}

	public function announce_thread( Thread $thread, bool $is_new, bool $state_changed ): void {
		if ( $this->is_due( $thread->id, State::VISIBLE === $thread->state && $thread->room_id, $is_new ) ) {
			do_action( 'of_thread_created', $thread->id, $thread->room_id, $thread->author_id );
		}
		if ( $state_changed && ! $is_new && State::VISIBLE === $thread->state ) {
			foreach ( $this->replies->many( $this->lookup->reply_ids_with( $thread->id, self::WAITING ) ) as $reply ) {
				$this->announce_reply( $reply, $thread, false );
			}
		}
	}

	public function announce_reply( Reply $reply, ?Thread $thread, bool $is_new ): void {
		if ( $this->is_due( $reply->id, State::VISIBLE === $reply->state && State::VISIBLE === $thread?->state, $is_new ) ) {
			do_action( 'of_reply_created', $reply->id, $reply->thread_id, $reply->author_id );
		}
	}

	/** A post that starts hidden is marked, and whoever deletes the mark announces it. So two requests cannot both do so. */
	private function is_due( int $id, bool $visible, bool $is_new ): bool {
		if ( $is_new && ! $visible ) {
			add_post_meta( $id, self::WAITING, 1, true );
		}

		return $visible && ( $is_new || delete_post_meta( $id, self::WAITING ) ) && ! $this->is_quiet;
	}
}
