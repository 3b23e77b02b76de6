<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;

/**
 * The number on a moderator's shield.
 *
 * @internal
 */
final class WaitingCount {
	public function __construct( private Queue $queue ) {}

	public static function is_for_moderator( mixed $counts, Viewer $viewer ): bool {
		return $viewer->is_staff;
	}

	/**
	 * @param array<string, int|null> $counts
	 * @return array<string, int|null>
	 */
	public function add( array $counts, Viewer $viewer ): array {
		return array( 'waiting' => array_sum( $this->queue->counts( $viewer ) ) ) + $counts;
	}
}
