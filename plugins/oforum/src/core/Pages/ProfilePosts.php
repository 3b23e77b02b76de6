<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Lookup\ReplierStore;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Members\Bylines;
use OForum\Replies\ReplyViews;
use OForum\Threads\ThreadRows;

/**
 * A member's threads and replies, as their profile lists them.
 *
 * @internal
 * @phpstan-import-type Query from ThreadStore as ThreadQuery
 */
final class ProfilePosts {
	public function __construct(
		private ThreadStore $thread_store,
		private ThreadRows $threads,
		private ReplyStore $reply_store,
		private ReplyViews $replies,
		private Bylines $bylines
	) {}

	/** @return array{threads: int, replies: int} */
	public function totals( int $author_id, Viewer $viewer ): array {
		return array(
			'threads' => $this->thread_store->total( self::newest_by( $author_id, 1, 1 ), $viewer ),
			'replies' => $this->reply_store->total_by_author( $author_id, $viewer ),
		);
	}

	/** @return array<string, mixed> With replies come the threads that they stand in. Any other tab has neither. */
	public function page( string $tab, int $author_id, Viewer $viewer, int $page, int $per_page ): array {
		$replies = 'replies' === $tab ? $this->reply_store->by_author( $author_id, $viewer, $page, $per_page ) : array();
		$threads = 'threads' === $tab
			? $this->thread_store->page( self::newest_by( $author_id, $page, $per_page ), $viewer )
			: $this->thread_store->many( array_column( $replies, 'thread_id' ), $viewer );

		ReplierStore::complete( $threads, $viewer );
		$reply_views = $this->replies->many( $replies, $threads, $viewer );
		$author_ids  = Bylines::ids_in( $threads );
		$authors     = $this->bylines->many( $author_ids, $author_ids );

		return array(
			'replies' => $reply_views,
			'threads' => array_values( $this->threads->with_authors( $threads, $authors, $viewer ) ),
		);
	}

	/** @return ThreadQuery */
	private static function newest_by( int $author_id, int $page, int $per_page ): array {
		return array(
			'author_id' => $author_id,
			'orderby'   => 'date',
			'page'      => $page,
			'per_page'  => $per_page,
		);
	}
}
