<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Storage\Thread;

/**
 * What some rooms hold, as one viewer is shown it. Each list is by room.
 *
 * @internal
 */
final class Activity {
	/**
	 * @param array<int, int>    $threads
	 * @param array<int, int>    $replies
	 * @param array<int, Thread> $latest
	 * @param array<int, bool>   $can_start
	 */
	public function __construct(
		public array $threads = array(),
		public array $replies = array(),
		public array $latest = array(),
		public array $can_start = array(),
	) {}
}
