<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Threads\ThreadViews;

/**
 * @internal
 * @phpstan-import-type ThreadShape from \OForum\Runtime\Shapes
 */
final class SimilarRoutes {
	public function __construct( private Similar $similar, private ThreadStore $threads, private ThreadViews $views ) {}

	/** @return list<ThreadShape> The most alike first. */
	public function index( string $title, Viewer $viewer ): array {
		$ids     = $this->similar->to( $title, $viewer );
		$threads = $this->threads->many( $ids );

		$rank = array_flip( $ids );
		uksort( $threads, static fn( int $a, int $b ): int => $rank[ $a ] <=> $rank[ $b ] );

		return $this->views->many( $threads, $viewer );
	}
}
