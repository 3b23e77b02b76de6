<?php

declare( strict_types=1 );

namespace OForum\Subscriptions;

use OForum\Access\Viewer;
use OForum\Storage\Room;
use OForum\Storage\Thread;

/**
 * Tells templates/parts/follow.php how often the reader hears of a thread or a room.
 *
 * @internal
 */
final class FollowButton {
	public function __construct( private SubscriptionStore $store ) {}

	/**
	 * @param array<string, mixed> $args
	 * @return array<string, mixed>
	 */
	public function add_frequency( array $args, Thread|Room $shown, Viewer $viewer ): array {
		$type = $shown instanceof Thread ? 'thread' : 'room';

		return $args + array( 'following' => $this->store->frequency( $viewer->id, $type, $shown->id ) );
	}
}
