<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Members\Directory;
use OForum\Runtime\Failure;

/**
 * Who may act on whom: only on those who rank below them.
 *
 * @internal
 */
final class Authority {
	public function __construct( private Directory $directory ) {}

	public static function allows( Viewer $viewer, int $user_id ): bool {
		return $viewer->is_moderator && Levels::assigned( $user_id ) < Levels::of( $viewer->id );
	}

	public function demand( Viewer $viewer, int $user_id ): void {
		Abilities::demand_writer( 'moderate', $viewer );
		if ( ! $viewer->is_moderator ) {
			throw new Failure( 'rest_forbidden', __( 'Only a moderator of the whole forum acts on members.', 'oforum' ), 403 );
		}
		$this->directory->demand( $user_id, $viewer );
		if ( ! self::allows( $viewer, $user_id ) ) {
			$message = __( 'You cannot act on this member. Only an administrator acts on a moderator, and nobody on an administrator.', 'oforum' );

			throw new Failure( 'oforum_outranked', $message, 403 );
		}
	}
}
