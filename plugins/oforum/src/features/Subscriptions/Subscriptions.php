<?php

declare( strict_types=1 );

namespace OForum\Subscriptions;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Rooms\Rooms;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/**
 * Following rooms and threads.
 *
 * @internal
 * @phpstan-import-type SubscribeInput from \OForum\Runtime\Shapes
 */
final class Subscriptions {
	public function __construct( private SubscriptionStore $store, private ThreadStore $threads ) {}

	/** @param SubscribeInput $input */
	public function subscribe( array $input, Viewer $viewer ): void {
		Abilities::demand_writer( 'subscribe', $viewer );

		$id     = $input['object_id'];
		$target = 'room' === $input['sub_type'] ? Rooms::seen( $id, $viewer ) : $this->threads->seen( $id, $viewer );

		$this->store->save( $viewer->id, $input['sub_type'], $target->id, $input['frequency'] );
	}

	public function subscribe_author( Thread|Reply $post, ?string $state_before, bool $is_new ): void {
		if ( $is_new && $post instanceof Thread && $post->author_id ) {
			$this->store->save( $post->author_id, 'thread', $post->id, Preferences::of( $post->author_id )['own_thread_frequency'] );
		}
	}

	/** The old thread's followers follow the new one too, and so does the author of its opening post. */
	public function copy_to_split_thread( int $from_id, int $new_id, int $author_id ): void {
		$this->store->copy( $from_id, $new_id );

		if ( $author_id && ! $this->store->frequency( $author_id, 'thread', $new_id ) ) {
			$this->store->save( $author_id, 'thread', $new_id, Preferences::of( $author_id )['own_thread_frequency'] );
		}
	}
}
