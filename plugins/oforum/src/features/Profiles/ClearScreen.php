<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\Viewer;
use OForum\Members\Directory;
use OForum\Members\Members;
use OForum\Pages\Assets;
use OForum\Pages\Query;
use OForum\Pages\Screen;
use OForum\Runtime\Failure;
use OForum\Standing\Authority;

/**
 * Asks a moderator before a profile is cleared.
 *
 * @internal
 */
final class ClearScreen {
	public function __construct( private Clearing $clearing, private Directory $directory, private Members $members ) {}

	public function make( Viewer $viewer ): ?Screen {
		$id = absint( Query::text( 'member' ) );
		if ( ! $id || ! Authority::allows( $viewer, $id ) || ! $this->directory->has_profile( $id, $viewer ) ) {
			return null;
		}
		$args = array(
			'member' => $this->members->one( $id ),
			'nonce'  => wp_create_nonce( Form::NONCE ),
			'error'  => null,
		);
		if ( Form::is_sent() ) {
			try {
				Form::demand_nonce();
				$this->clearing->by_moderator( $id, Form::has( 'reset_name' ), $viewer );
				Form::leave_for( (string) $args['member']['url'] );
			} catch ( Failure $failure ) {
				$args['error'] = $failure->getMessage();
			}
		}

		$screen          = new Screen( 'clear-profile-page', array( __( 'Clear profile', 'oforum' ) ), $args );
		$screen->indexed = false;
		Assets::add_member_styles();

		return $screen;
	}
}
