<?php

declare( strict_types=1 );

namespace OForum\Blocking;

use OForum\Access\Viewer;

/** @internal */
final class BlockButton {
	/**
	 * @param array<string, mixed> $args Those of templates/profile-page.php.
	 * @return array<string, mixed>
	 */
	public static function offer( array $args, int $member_id, Viewer $viewer ): array {
		return $args + array( 'can_block' => $viewer->id && $viewer->id !== $member_id );
	}
}
