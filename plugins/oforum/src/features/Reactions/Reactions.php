<?php

declare( strict_types=1 );

namespace OForum\Reactions;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Replies\Replies;
use OForum\Runtime\Failure;
use OForum\Threads\Threads;

/**
 * Emoji on posts.
 *
 * @internal
 * @phpstan-import-type ToggleReactionOutput from \OForum\Runtime\Shapes
 */
final class Reactions {
	public function __construct( private ReactionStore $store, private ReactionViews $views, private Threads $threads, private Replies $replies, private Emojis $emojis ) {}

	/**
	 * @param int $post_id A reply, or a thread for its opening post.
	 * @return ToggleReactionOutput
	 */
	public function toggle( Viewer $viewer, int $post_id, bool $is_thread, string $emoji ): array {
		Abilities::demand_writer( 'react', $viewer );
		( $is_thread ? $this->threads : $this->replies )->seen( $post_id, $viewer );

		$allowed = $this->emojis->allowed();
		if ( ! isset( $allowed[ Emojis::bare( $emoji ) ] ) ) {
			/* translators: %s: a list of emoji. */
			throw Failure::invalid( 'emoji', $allowed ? sprintf( __( 'React with one of these: %s', 'oforum' ), implode( ' ', $allowed ) ) : __( 'Reactions are turned off on this forum.', 'oforum' ) );
		}
		$added = $this->store->toggle( $viewer->id, $post_id, Emojis::bare( $emoji ), Levels::is_shadow_banned( $viewer->id ) );

		return array(
			'action' => $added ? 'added' : 'removed',
			'counts' => $this->views->of( array( $post_id ), $viewer->id )[ $post_id ]['counts'] ?? array(),
		);
	}
}
