<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\Pages\Assets;
use OForum\Pages\Breadcrumbs;
use OForum\Pages\Screen;
use OForum\Permalinks\Urls;
use OForum\Runtime\Failure;
use WP_REST_Request;

/**
 * The form in which a member edits their profile. It needs no JavaScript.
 *
 * @internal
 */
final class EditScreen {
	public function __construct( private Editing $editing, private Members $members, private Breadcrumbs $crumbs, private Urls $urls ) {}

	public function make( Viewer $viewer ): ?Screen {
		if ( ! $viewer->id ) {
			return null;
		}
		$member  = $this->members->one( $viewer->id );
		$profile = $this->editing->own( $viewer );
		$error   = null;
		if ( Form::is_sent() ) {
			$profile = Form::has( '_wpnonce' ) ? self::typed_over( $profile ) : $profile;
			try {
				$this->save( $profile, $viewer );
				Form::leave_for( (string) $member['url'] );
			} catch ( Failure $failure ) {
				$error = $failure->getMessage();
			}
		}

		$title = __( 'Edit your profile', 'oforum' );
		$args  = array(
			'title'          => $title,
			'member'         => $member,
			'profile'        => $profile,
			'error'          => $error,
			'takes_pictures' => $this->editing->takes_pictures(),
			'has_signature'  => Details::has_signatures(),
			'is_trusted'     => Details::is_trusted( $member ),
			'nonce'          => wp_create_nonce( Form::NONCE ),
			'crumbs'         => $this->crumbs->to_page( $title, $this->urls->view( 'edit-profile' ) ),
		);

		$screen          = new Screen( 'edit-profile-page', array( $title ), $args );
		$screen->indexed = false;
		Assets::add_member_styles();

		return $screen;
	}

	/** @param array<string, mixed> $typed */
	private function save( array $typed, Viewer $viewer ): void {
		Form::demand_nonce();
		$this->editing->update( $typed, $viewer );

		// phpcs:ignore WordPress.Security.NonceVerification -- Checked above.
		$files = $_FILES;
		if ( UPLOAD_ERR_NO_FILE !== ( $files['file']['error'] ?? UPLOAD_ERR_NO_FILE ) ) {
			$request = new WP_REST_Request( 'POST' );
			$request->set_header( 'content-type', 'multipart/form-data' );
			$request->set_file_params( $files );
			$this->editing->set_picture( $viewer, $request );
		} elseif ( Form::has( 'remove_picture' ) ) {
			$this->editing->remove_picture( $viewer );
		}
	}

	/**
	 * @param array<string, mixed> $profile
	 * @return array<string, mixed>
	 */
	private static function typed_over( array $profile ): array {
		foreach ( $profile['fields'] as $index => $field ) {
			// By its label, since the owner may have changed the fields while the form was open.
			$name = 'field_' . md5( $field['label'] );

			$profile['fields'][ $index ]['value'] = Form::has( $name ) ? Form::text( $name ) : $field['value'];
		}
		$links = array_map( static fn( int $number ): string => Form::text( "link_{$number}" ), range( 1, Checks::LINKS ) );

		return array(
			// WordPress takes a posted `name` for a post's slug.
			'name'      => Form::text( 'shown_name' ),
			'bio'       => Form::text( 'bio' ),
			'links'     => array_values( array_filter( $links ) ),
			'signature' => Form::has( 'signature' ) ? Form::text( 'signature' ) : $profile['signature'],
			'listed'    => Form::has( 'listed' ),
		) + $profile;
	}
}
