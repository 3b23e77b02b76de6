<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Members\Directory;
use OForum\Members\Members;
use OForum\Runtime\Time;
use WP_User;

/**
 * A profile as a reader sees it: on its page, on a card and in an app.
 *
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 * @phpstan-import-type ProfileShape from \OForum\Runtime\Shapes
 */
final class ProfileViews {
	public function __construct( private Directory $directory, private Members $members, private ProfileStore $store, private OwnerFields $fields ) {}

	/** @return ProfileShape */
	public function get( int $id, Viewer $viewer ): array {
		if ( ! $this->directory->has_profile( $id, $viewer ) ) {
			throw Members::not_found();
		}

		return $this->of( $this->members->one( $id ), $viewer );
	}

	/**
	 * @param MemberShape $member
	 * @return ProfileShape
	 */
	public function of( array $member, Viewer $viewer ): array {
		$user      = Members::demand( $member['id'] );
		$details   = Details::of( $user->ID );
		$activity  = $this->store->activity( $user->ID, $viewer );
		$is_shown  = Details::are_shown( $user->ID, $viewer );
		$shows_all = $is_shown && ( Details::is_trusted( $member ) || $viewer->id === $user->ID || $viewer->is_moderator );

		$answers = array();
		foreach ( $is_shown ? $this->fields->with( $details['fields'] ) : array() as $field ) {
			if ( '' !== $field['value'] ) {
				unset( $field['choices'] );
				$answers[] = $field;
			}
		}
		$last_post_at = $activity['last_post_at'];
		unset( $activity['last_post_at'] );

		return array(
			'member'       => $member,
			'joined_at'    => Time::iso( $user->user_registered ),
			'bio'          => $is_shown ? self::bio( $user ) : '',
			'links'        => $shows_all ? $details['links'] : array(),
			'signature'    => $shows_all && Details::has_signatures() ? $details['signature'] : '',
			'fields'       => $answers,
			'counts'       => $activity,
			'last_post_at' => Time::iso( $last_post_at ),
		);
	}

	public static function bio( WP_User $user ): string {
		return Text::decode( wp_strip_all_tags( $user->description ) );
	}
}
