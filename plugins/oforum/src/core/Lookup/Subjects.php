<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Access\Viewer;
use OForum\Runtime\Failure;

/** @internal */
final class Subjects {
	public function __construct( private ThreadStore $threads, private ReplyStore $replies ) {}

	public function find( int $post_id ): ?Subject {
		$reply  = $this->replies->find( $post_id );
		$thread = $this->threads->find( $reply->thread_id ?? $post_id );

		return $thread ? new Subject( $reply ?? $thread, $thread ) : null;
	}

	public function seen( int $post_id, Viewer $viewer ): Subject {
		$subject = $this->find( $post_id );

		if ( ! $subject?->is_seen_by( $viewer ) ) {
			$message = __( 'That post does not exist, or is not open to you. It may have been deleted.', 'oforum' );

			throw new Failure( 'oforum_post_not_found', $message, 404 );
		}

		return $subject;
	}
}
