<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Runtime\PublicName;
use WP_User;

/**
 * Whom someone can find in the forum. A site's other users, such as a shop's customers, are not its
 * members: to the forum they look like accounts that do not exist.
 *
 * @internal
 */
final class Directory {
	private const SUGGESTIONS = 8;

	public function __construct( private DirectoryStore $store ) {}

	/** Takes a username or a login, as it stands in an address or a form. */
	public function find_profile( string $name, Viewer $viewer ): ?WP_User {
		$user = self::with_name( $name );
		if ( ! $user ) {
			return null;
		}
		// Guessing an email address must not confirm whose it is. A member's own old links still work.
		if ( $user->ID !== $viewer->id && PublicName::gives_address_away( rawurldecode( $name ), $user ) ) {
			return null;
		}

		return $this->has_profile( $user->ID, $viewer ) ? $user : null;
	}

	/** A profile is there for those who see a post of its member, and for moderators. */
	public function has_profile( int $user_id, Viewer $viewer ): bool {
		if ( ! $viewer->may_read || ! is_user_member_of_blog( $user_id ) ) {
			return false;
		}

		return $user_id === $viewer->id
			|| $this->store->has_seen_post( $user_id, $viewer )
			|| ( $viewer->is_moderator && $this->is_known_to( $viewer, $user_id ) );
	}

	/** For routes that take a member's id and answer with their name. */
	public function demand( int $user_id, Viewer $viewer ): void {
		if ( ! get_userdata( $user_id ) || ! $this->is_known_to( $viewer, $user_id ) ) {
			throw Members::not_found();
		}
	}

	/** @return list<int> Those with a post that the viewer sees, whose username or any word of whose name starts so. */
	public function suggest( string $start, Viewer $viewer ): array {
		$start = trim( $start, '*@' );

		return '' === $start ? array() : $this->store->starting_with( $start, $viewer, self::SUGGESTIONS );
	}

	/** An administrator sees every user in wp-admin anyway, and picks moderators among them. */
	private function is_known_to( Viewer $viewer, int $user_id ): bool {
		return $user_id === $viewer->id || Levels::is_admin( $viewer->id ) || ( $viewer->may_read && $this->store->took_part( $user_id ) );
	}

	private static function with_name( string $name ): ?WP_User {
		$user = get_userdata( Username::id_in( $name ) );
		if ( $user && Username::of( $user ) === strtolower( $name ) ) {
			return $user;
		}
		$user = get_user_by( 'slug', sanitize_title( $name ) );
		$user = $user ? $user : get_user_by( 'login', rawurldecode( $name ) );

		return $user ? $user : null;
	}
}
