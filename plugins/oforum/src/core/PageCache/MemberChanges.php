<?php

declare( strict_types=1 );

namespace OForum\PageCache;

use OForum\Access\ModeratorAct;
use OForum\Levels\Trust;
use WP_User;

/**
 * Says which pages a change to a member has outdated. None shows a user who has never posted, such as a shop's customer.
 *
 * @internal
 */
final class MemberChanges {
	public function __construct( private StalePages $stale ) {}

	public function on_updated( int $user_id, WP_User $before ): void {
		$after = get_userdata( $user_id );
		// The address decides the picture.
		$byline = static fn( WP_User $user ): array => array( $user->display_name, $user->user_nicename, $user->user_email );

		if ( $after && $byline( $after ) !== $byline( $before ) ) {
			$this->on_byline_changed( $user_id );
		} elseif ( Trust::post_count( $user_id ) ) {
			$this->stale->add_profile( $user_id );
		}
	}

	/** A moderator's posts carry a badge. */
	public function on_moderated( ModeratorAct $act ): void {
		if ( 'set_level' === $act->action ) {
			$this->on_byline_changed( $act->member_id );
		}
	}

	public function on_byline_changed( int $user_id ): void {
		if ( Trust::post_count( $user_id ) ) {
			$this->stale->add_all();
		}
	}
}
