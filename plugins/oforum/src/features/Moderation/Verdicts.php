<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;
use OForum\Replies\Replies;
use OForum\Threads\Threads;

/**
 * A moderator's decision on a post of either type.
 *
 * @internal
 */
final class Verdicts {
	public function __construct( private Threads $threads, private Replies $replies ) {}

	/** @param string $action `approve`, `delete` or `restore`. */
	public function decide( string $action, int $post_id, Viewer $viewer ): void {
		$posts = 'of_thread' === get_post_type( $post_id ) ? $this->threads : $this->replies;

		match ( $action ) {
			'approve' => $posts->approve( $post_id, $viewer ),
			'delete' => $posts->trash( $post_id, $viewer ),
			default => $posts->restore( $post_id, $viewer ),
		};
	}
}
