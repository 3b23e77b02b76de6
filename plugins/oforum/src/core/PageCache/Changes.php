<?php

declare( strict_types=1 );

namespace OForum\PageCache;

/**
 * What one request has changed on one site.
 *
 * @internal
 */
final class Changes {
	/** Later replies may quote it, so its whole thread is purged, and at once. */
	public const EDITED = 'edited';

	/** It is new, or got a reaction or a vote. On a busy thread that may wait. */
	public const ADDED_TO = 'added to';

	/** It has waited. */
	public const DUE = 'due';

	/** More is an import or a rebuild, and not worth a look at each. */
	private const MAX_POSTS = 500;

	public bool $is_everything = false;

	/** @var array<int, self::EDITED|self::ADDED_TO|self::DUE> Threads and replies, and what happened to each. */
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
