<?php

declare( strict_types=1 );

namespace OForum\PageCache;

/**
 * What one request has changed on one site. Each list is a set of ids.
 *
 * @internal
 */
final class Changes {
	/** More is an import or a rebuild, and not worth a look at each. */
	private const MAX_POSTS = 500;

	public bool $is_everything = false;

	/** @var array<int, bool> Threads and replies, and whether the purge may wait: it may unless something was taken away. */
	public array $posts = array();

	/** @var array<int, true> Threads of which every page has changed. */
	public array $threads = array();

	/** @var array<int, true> Members whose profile has changed. */
	public array $members = array();

	/** @var list<string> */
	public array $urls = array();

	public function is_too_much(): bool {
		return $this->is_everything || count( $this->posts ) + count( $this->threads ) > self::MAX_POSTS;
	}
}
