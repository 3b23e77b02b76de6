<?php

declare( strict_types=1 );

namespace OForum\Storage;

/**
 * A row of the reply lookup.
 *
 * @internal
 */
final class Reply {
	public int $id;
	public int $thread_id;
	public int $author_id;
	public string $state;
	public string $created_at;

	/** @param array<string, mixed> $row */
	public function __construct( array $row ) {
		$this->id         = (int) $row['reply_id'];
		$this->thread_id  = (int) $row['thread_id'];
		$this->author_id  = (int) $row['author_id'];
		$this->state      = $row['state'];
		$this->created_at = $row['created_at'];
	}
}
