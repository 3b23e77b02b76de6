<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Access\Viewer;
use OForum\Storage\Posts;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * A post of either type with its thread, which for an opening post is itself.
 *
 * @internal
 */
final class Subject {
	public function __construct( public Thread|Reply $post, public Thread $thread ) {}

	public function is_reply(): bool {
		return $this->post instanceof Reply;
	}

	public function is_seen_by( Viewer $viewer ): bool {
		return $this->post instanceof Reply ? $viewer->sees_reply( $this->post, $this->thread ) : $viewer->sees_thread( $this->thread );
	}

	/** Whether all who see its room see it. */
	public function is_visible(): bool {
		return State::VISIBLE === $this->post->state && State::VISIBLE === $this->thread->state;
	}

	public function title(): string {
		return Posts::title( $this->thread->id );
	}

	public function content(): string {
		return (string) get_post_field( 'post_content', $this->post->id, 'raw' );
	}
}
