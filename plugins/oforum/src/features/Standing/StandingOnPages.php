<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Access\Viewer;

/** @internal */
final class StandingOnPages {
	/**
	 * @param array<string, mixed> $account
	 * @return array<string, mixed>
	 */
	public static function add_ban_notice( array $account, Viewer $viewer ): array {
		return array( 'ban' => $viewer->is_banned ? WriteGuard::explain( $viewer->id ) : null ) + $account;
	}

	/**
	 * @param array<string, mixed> $args
	 * @return array<string, mixed>
	 */
	public static function offer_moderating( array $args, int $member_id, Viewer $viewer ): array {
		return $args + array( 'can_moderate' => Authority::allows( $viewer, $member_id ) );
	}
}
