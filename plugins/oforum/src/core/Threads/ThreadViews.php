<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Lookup\ReplierStore;
use OForum\Lookup\ThreadStore;
use OForum\Posting\PostViews;
use OForum\Storage\Thread;

/**
 * Whole threads, as routes and a thread's page get them: the row, and the opening post.
 *
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 * @phpstan-import-type PostShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ThreadShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ListThreadsOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type Query from ThreadStore
 */
final class ThreadViews {
	public function __construct( private ThreadStore $store, private ThreadRows $rows, private PostViews $posts ) {}

	/**
	 * @param Query $input
	 * @return ListThreadsOutput
	 */
	public function page( array $input, Viewer $viewer ): array {
		list( $threads, $total ) = $this->store->page_and_total( $input, $viewer );

		return array(
			'threads'   => $this->build( $threads, $viewer, null, array() ),
			'total'     => $total,
			'max_pages' => (int) ceil( $total / $input['per_page'] ),
		);
	}

	/** @return ThreadShape */
	public function one( Thread $thread, Viewer $viewer ): array {
		return $this->many( array( $thread->id => $thread ), $viewer )[0] ?? throw ThreadStore::not_found();
	}

	/**
	 * @param array<int, Thread>         $threads With the counts that everyone is shown.
	 * @param array<int, PostShape>|null $openers Their opening posts, if the caller has them.
	 * @param array<int, MemberShape>    $authors Those that the caller has already.
	 * @return list<ThreadShape>
	 */
	public function many( array $threads, Viewer $viewer, ?array $openers = null, array $authors = array() ): array {
		if ( $viewer->has_shadow_posts ) {
			$threads = array_replace( $threads, $this->store->many( array_keys( $threads ), $viewer ) );
		}

		return $this->build( $threads, $viewer, $openers, $authors );
	}

	/**
	 * @param array<int, Thread>         $threads
	 * @param array<int, PostShape>|null $openers
	 * @param array<int, MemberShape>    $authors
	 * @return list<ThreadShape>
	 */
	private function build( array $threads, Viewer $viewer, ?array $openers, array $authors ): array {
		ReplierStore::complete( $threads, $viewer );
		$authors   = $this->posts->authors( $threads, $authors );
		$openers ??= $this->posts->many( $threads, array(), $viewer, $authors );
		$rows      = $this->rows->with_authors( $threads, $authors, $viewer );

		/** @var list<ThreadShape> */
		return array_values( array_map( static fn( array $opener ): array => $opener + $rows[ $opener['id'] ], $openers ) );
	}
}
