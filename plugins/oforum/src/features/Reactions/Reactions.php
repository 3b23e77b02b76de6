<?php

declare( strict_types=1 );

namespace OForum\Reactions;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Replies\Replies;
use OForum\Runtime\Failure;
use OForum\Tables\ReactionsTable;
use OForum\Threads\Threads;

/**
 * Emoji on posts.
 *
 * @internal
 * @phpstan-import-type ToggleReactionOutput from \OForum\Runtime\Shapes
 */
final class Reactions {
	public function __construct(
		private ReactionsTable $table,
		private ReactionViews $views,
		private Threads $threads,
		private Replies $replies,
		private Emojis $emojis,
	) {}

	/**
	 * @param int|null $thread_id For an opening post, in place of `$reply_id`.
	 * @return ToggleReactionOutput
	 */
	public function toggle( Viewer $viewer, ?int $reply_id, ?int $thread_id, string $emoji ): array {
		$post_id = $reply_id ?? $thread_id;
		if ( null === $post_id ) {
			throw Failure::invalid( 'reply_id', __( 'Give reply_id, or thread_id for an opening post.', 'oforum' ) );
		}

		Abilities::demand_writer( 'react', $viewer );
		( null === $reply_id ? $this->threads : $this->replies )->seen( $post_id, $viewer );

		$reaction = array(
			'user_id'  => $viewer->id,
			'reply_id' => $post_id,
			'emoji'    => $this->stored_form( $emoji ),
		);
		$removed  = $this->table->delete( $reaction );
		if ( ! $removed ) {
			$this->table->insert_if_new( $reaction + array( 'shadow' => Levels::is_shadow_banned( $viewer->id ) ) );
		}
		/** @internal */
		do_action( 'of_reactions_changed', $post_id );

		return array(
			'action' => $removed ? 'removed' : 'added',
			'counts' => $this->views->of( array( $post_id ), $viewer->id )[ $post_id ]['counts'] ?? array(),
		);
	}

	/** Refuses an emoji that is not on offer. */
	private function stored_form( string $emoji ): string {
		$allowed = $this->emojis->allowed();

		if ( ! $allowed ) {
			throw Failure::invalid( 'emoji', __( 'Reactions are turned off on this forum.', 'oforum' ) );
		}
		if ( ! isset( $allowed[ Emojis::bare( $emoji ) ] ) ) {
			/* translators: %s: a list of emoji. */
			throw Failure::invalid( 'emoji', sprintf( __( 'React with one of these: %s', 'oforum' ), implode( ' ', $allowed ) ) );
		}

		return Emojis::bare( $emoji );
	}
}
