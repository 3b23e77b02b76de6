<?php

declare( strict_types=1 );

namespace OForum\Posting;

use OForum\Replies\ReplyStore;
use OForum\Threads\ThreadStore;

/**
 * @internal
 */
final class Subjects {
	public function __construct( private ThreadStore $threads, private ReplyStore $replies ) {}

	public function find( int $post_id ): ?Subject {
		$reply  = $this->replies->find( $post_id );
		$thread = $this->threads->find( $reply->thread_id ?? $post_id );

		return $thread ? new Subject( $reply ?? $thread, $thread ) : null;
	}
}
