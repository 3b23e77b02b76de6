<?php

declare( strict_types=1 );

use OForum\Levels\Levels;
use OForum\Levels\Trust;
use OForum\Runtime\Services;

final class OF_Trust {
	public const LEVEL_NEW     = 0;
	public const LEVEL_MEMBER  = 1;
	public const LEVEL_REGULAR = 2;
	public const LEVEL_LEADER  = 3;

	public static function get_level( int $user_id ): int {
		return Services::get( Trust::class )->level( $user_id );
	}

	public static function get_label( int $level ): string {
		return Trust::label( $level );
	}

	/** Counts the member's visible posts again, and returns their level. */
	public static function recalculate( int $user_id ): int {
		return Services::get( Trust::class )->recalculate( $user_id );
	}

	/** Whether any post of theirs would wait, with or without a link. */
	public static function requires_approval( int $user_id ): bool {
		return Levels::NEWCOMER === Levels::assigned( $user_id );
	}
}
