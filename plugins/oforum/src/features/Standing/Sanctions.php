<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Access\ModeratorAct;
use OForum\Content\Text;
use OForum\Levels\Levels;
use OForum\Members\Members;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;

/**
 * Changes what a member may do. Routes ask Authority first; PHP and WP-CLI are trusted.
 *
 * @internal
 * @phpstan-import-type ChangeStandingInput from \OForum\Runtime\Shapes
 */
final class Sanctions {
	/** @param ChangeStandingInput $input */
	public function change( array $input, int $mod_id ): void {
		$id     = $input['id'];
		$reason = Text::storable( $input['reason'] );
		$until  = $input['suspended_until'] ?? null;
		$acts   = array();

		Members::demand( $id );
		if ( Levels::is_admin( $id ) ) {
			$message = __( 'That is an administrator, whom the forum cannot restrict. Change their WordPress role first.', 'oforum' );

			throw new Failure( 'oforum_outranked', $message, 403 );
		}
		if ( null !== $until && $until <= Time::sql() ) {
			throw Failure::invalid( 'suspended_until', __( 'That time has passed. Pick a later one.', 'oforum' ) );
		}

		if ( isset( $input['level'] ) ) {
			if ( Levels::assigned( $id ) !== $input['level'] ) {
				$acts += Levels::BANNED === $input['level'] ? array( 'ban_user' => $reason ) : array( 'set_level' => Levels::label( $input['level'] ) );
			}
			Levels::set_option( 'of_permission_level', $id, $input['level'] );
		}
		if ( array_key_exists( 'suspended_until', $input ) && Levels::suspended_until( $id ) !== $until ) {
			Levels::set_option( 'of_suspended_until', $id, $until );
			$acts += $until ? array( 'suspend_user' => trim( "{$until} UTC {$reason}" ) ) : array( 'unsuspend_user' => '' );
		}
		if ( isset( $input['shadow_banned'] ) && Levels::is_shadow_banned( $id ) !== $input['shadow_banned'] ) {
			Levels::set_option( 'of_shadow_banned', $id, (int) $input['shadow_banned'] );
			$acts[ $input['shadow_banned'] ? 'shadow_ban' : 'unshadow_ban' ] = $reason;
		}
		// A shadow ban's reason is for the log alone.
		$is_banned = Levels::BANNED === Levels::of( $id );
		if ( ! $is_banned || isset( $acts['ban_user'] ) || isset( $acts['suspend_user'] ) ) {
			Levels::set_option( 'of_ban_reason', $id, $is_banned ? $reason : null );
		}

		foreach ( $acts as $action => $note ) {
			ModeratorAct::on_member( $action, $mod_id, $id, $note )->announce();
		}
	}
}
