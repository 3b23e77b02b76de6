<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Lookup\Subjects;
use OForum\Replies\Replies;
use OForum\Threads\Threads;

/**
 * A moderator's decision on a post of either type.
 *
 * @internal
 */
final class Verdicts {
	public function __construct( private Threads $threads, private Replies $replies, private Subjects $subjects ) {}

	/** @param string $action `approve`, `delete` or `restore`. */
	public function decide( string $action, int $post_id, Viewer $viewer ): void {
		// A room's moderator may delete their own posts elsewhere, but not as a verdict.
		$subject = $this->subjects->find( $post_id );
		if ( $subject?->is_seen_by( $viewer ) ) {
			Abilities::demand_moderator_of( $subject->thread->room_id, $viewer );
		}

		$posts = 'of_thread' === get_post_type( $post_id ) ? $this->threads : $this->replies;

		match ( $action ) {
			'approve' => $posts->approve( $post_id, $viewer ),
			'delete' => $posts->trash( $post_id, $viewer ),
			default => $posts->restore( $post_id, $viewer ),
		};
	}
}
