<?php

declare( strict_types=1 );

namespace OForum\Import;

/** @internal */
final class ForumRecord extends Record {
	/** Values of a room's visibility, the most open first. A `role` room is for administrators. */
	public const AUDIENCES = array( 'public', 'members', 'role' );

	/** A forum at the top level, or 0. */
	public int $parent_id = 0;
	public int $order     = 0;
	public string $html   = '';

	/** @var value-of<self::AUDIENCES> With what the forums above it demand. */
	public string $audience = 'role';
}
