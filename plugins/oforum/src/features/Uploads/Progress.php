<?php

declare( strict_types=1 );

namespace OForum\Uploads;

/**
 * A task's progress is a number, so a walk through the uploads is resumed from the first digits of a key.
 *
 * @internal
 */
final class Progress {
	/** How long one step works. */
	public const STEP_SECONDS = 4;

	public static function at( Upload $upload ): int {
		return (int) hexdec( substr( $upload->key, 0, 7 ) );
	}

	/** It sorts just before the keys that start with it, so an upload may be looked at twice, and none is skipped. */
	public static function key( int $progress ): string {
		return sprintf( '%07x', $progress );
	}
}
