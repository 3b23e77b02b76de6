<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Permalinks\Urls;
use OForum\Storage\Thread;

/** @internal */
final class TagPages {
	public function __construct( private Urls $urls ) {}

	/**
	 * @param list<string> $urls
	 * @return list<string>
	 */
	public function add_urls( array $urls, Thread $thread ): array {
		return array( ...$urls, ...array_map( fn( string $tag ): string => $this->urls->tag( TagList::slug( $tag ) ), TagList::of( $thread->id ) ) );
	}
}
