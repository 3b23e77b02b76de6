<?php

declare( strict_types=1 );

namespace OForum\Storage;

/**
 * A row of the thread lookup.
 *
 * @internal
 */
final class Thread {
	public const TYPES = array( 'discussion', 'question', 'announcement', 'showcase' );

	public int $id;
	public int $room_id;
	public int $author_id;
	public string $state;
	public string $type;
	public bool $sticky;
	public bool $closed;
	public int $solution_id;
	public int $views;
	public int $reply_count;
	public string $created_at;
	public string $last_post_at;
	/** Its own id while it has no visible reply. */
	public int $last_post_id;
	public int $last_author_id;
	/** @var array<int>|null The members, besides its author, who replied last. Null where the row does not say. */
	public ?array $replier_ids;

	/** @param array<string, mixed> $row */
	public function __construct( array $row ) {
		$this->id             = (int) $row['thread_id'];
		$this->room_id        = (int) $row['room_id'];
		$this->author_id      = (int) $row['author_id'];
		$this->state          = $row['state'];
		$this->type           = $row['type'];
		$this->sticky         = (bool) $row['sticky'];
		$this->closed         = (bool) $row['closed'];
		$this->solution_id    = (int) $row['solution_id'];
		$this->views          = (int) $row['views'];
		$this->reply_count    = (int) $row['reply_count'];
		$this->created_at     = $row['created_at'];
		$this->last_post_at   = $row['last_post_at'];
		$this->last_post_id   = (int) $row['last_post_id'];
		$this->last_author_id = (int) $row['last_author_id'];
		$this->replier_ids    = isset( $row['replier_ids'] ) ? array_map( 'intval', wp_parse_list( $row['replier_ids'] ) ) : null;
	}
}
