<?php

declare( strict_types=1 );

namespace OForum\StaffNotes;

use OForum\Access\Viewer;
use OForum\Storage\Thread;

/**
 * Apart from StaffNotes, so that other readers' pages do not load that.
 *
 * @internal
 */
final class NoteReaders {
	public static function is_reading( mixed $args, Thread $thread, Viewer $viewer ): bool {
		return $viewer->moderates( $thread->room_id );
	}
}
