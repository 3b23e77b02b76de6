<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\PageCache\MemberChanges;
use OForum\PageCache\StalePages;
use OForum\Standing\Authority;

/**
 * Takes a profile's details off the forum.
 *
 * @internal
 */
final class Clearing {
	public function __construct( private Authority $authority, private Pictures $pictures, private MemberChanges $changes ) {}

	public function by_moderator( int $id, bool $reset_name, Viewer $viewer ): void {
		$this->authority->demand( $viewer, $id );
		$account = array(
			'ID'          => $id,
			'description' => '',
		);
		wp_update_user( $account + ( $reset_name ? array( 'display_name' => Members::demand( $id )->user_nicename ) : array() ) );
		$this->remove_details( $id );

		ModeratorAct::on_member( 'clear_profile', $viewer->id, $id )->announce();
	}

	/** The name and the bio are WordPress's, and stay. Returns whether there was anything to remove. */
	public function remove_details( int $user_id ): bool {
		$had_any = $this->pictures->remove( $user_id ) || array_filter( Details::of( $user_id ) );
		Details::save( $user_id, null );
		if ( $had_any && StalePages::is_watched() ) {
			$this->changes->on_byline_changed( $user_id );
		}

		return $had_any;
	}

	/** A ban hides the details, and lifting it shows them again. */
	public function purge_sanctioned( ModeratorAct $act ): void {
		$user = 'user' === $act->target_type ? get_userdata( $act->member_id ) : false;
		if ( $user && ( '' !== $user->description || array_filter( Details::of( $user->ID ) ) || $this->pictures->url_of( $user->ID ) ) ) {
			$this->changes->on_byline_changed( $user->ID );
		}
	}
}
