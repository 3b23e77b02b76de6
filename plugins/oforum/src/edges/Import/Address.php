<?php

declare( strict_types=1 );

namespace OForum\Import;

/**
 * What an old address asked for.
 *
 * @internal
 */
final class Address {
	/**
	 * @param 'index'|'search'|'user'|'tag'|'forum'|'topic'|'reply'|'post' $kind   A `post` is any of the three before it.
	 * @param int|string                                                   $name   An id, a slug, or what was searched for.
	 * @param int                                                          $offset How many of a topic's replies were on earlier pages.
	 */
	public function __construct( public string $kind, public int|string $name = '', public int $offset = 0, public bool $is_feed = false ) {}
}
