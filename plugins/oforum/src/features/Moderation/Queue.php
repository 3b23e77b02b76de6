<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;
use OForum\Replies\Replies;
use OForum\Reports\ReportStore;
use OForum\Runtime\Services;
use OForum\Threads\Threads;

/**
 * What waits for a moderator, and their verdicts on a post of either type.
 *
 * @internal
 */
final class Queue {
	public function __construct( private QueueStore $store, private ReportStore $reports ) {}

	/** @return array{reports: int, pending: int} */
	public function counts( Viewer $viewer ): array {
		return array(
			'reports' => $this->reports->count( $viewer, 'pending' ),
			'pending' => $this->store->count( $viewer ),
		);
	}

	/** @param string $action `approve`, `delete` or `restore`. */
	public function decide( string $action, int $post_id, Viewer $viewer ): void {
		// Every page of a moderator counts, and few decide.
		$posts = 'of_thread' === get_post_type( $post_id ) ? Services::get( Threads::class ) : Services::get( Replies::class );

		match ( $action ) {
			'approve' => $posts->approve( $post_id, $viewer ),
			'delete' => $posts->trash( $post_id, $viewer ),
			default => $posts->restore( $post_id, $viewer ),
		};
	}
}
