<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Storage\Posts;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/**
 * Something that a moderator did. The log, the notices and the reports listen for it.
 *
 * @internal
 */
final class ModeratorAct {
	/** Whom it concerns. */
	public int $member_id = 0;
	public int $room_id   = 0;
	/** For a post: who started its thread. */
	public int $starter_id = 0;
	/** For a post: its thread's title, and its address. */
	public string $title = '';
	public string $url   = '';

	/** @param int $mod_id 0 for code or WP-CLI. */
	public function __construct(
		public string $action,
		public int $mod_id,
		public string $target_type,
		public int $target_id,
		public string $note = '',
	) {}

	/** Call it before changing the post: where the trash is turned off, a deleted post has no title left to read. */
	public static function on_post( string $action, Viewer $viewer, Thread $thread, Thread|Reply $post, string $note = '' ): self {
		$act             = new self( $action, $viewer->id, $post instanceof Reply ? 'of_reply' : 'of_thread', $post->id, $note );
		$act->member_id  = $post->author_id;
		$act->room_id    = $thread->room_id;
		$act->starter_id = $thread->author_id;
		$act->title      = Posts::title( $thread->id );
		$act->url        = (string) get_permalink( $post->id );

		return $act;
	}

	public static function on_member( string $action, int $mod_id, int $user_id, string $note = '' ): self {
		$act            = new self( $action, $mod_id, 'user', $user_id, $note );
		$act->member_id = $user_id;

		return $act;
	}

	/** Editing or deleting one's own post is no moderation. */
	public function announce(): void {
		if ( $this->mod_id !== $this->member_id || ! in_array( $this->action, array( 'edit_post', 'delete_post' ), true ) ) {
			/** @internal */
			do_action( 'of_moderated', $this );
		}
	}
}
