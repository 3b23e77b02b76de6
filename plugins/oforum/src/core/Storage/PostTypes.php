<?php

declare( strict_types=1 );

namespace OForum\Storage;

/** @internal */
final class PostTypes {
	/** In the order in which each depends on the one before. */
	public const ALL = array( 'of_room', 'of_thread', 'of_reply' );

	public static function has( mixed $type ): bool {
		return in_array( $type, self::ALL, true );
	}
}
