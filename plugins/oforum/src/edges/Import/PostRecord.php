<?php

declare( strict_types=1 );

namespace OForum\Import;

/**
 * A topic or a reply.
 *
 * @internal
 */
final class PostRecord extends Record {
	/** A reply's topic, or a topic's forum: 0 if that is gone. */
	public int $parent_id = 0;
	/** The reply that this one answers. */
	public int $answers_id = 0;

	public int $author_id     = 0;
	public string $guest_name = '';
	public string $created_at = '';
	public string $html       = '';

	public bool $pending = false;
	public bool $sticky  = false;
	public bool $closed  = false;

	/** @var list<string> */
	public array $tags = array();
}
