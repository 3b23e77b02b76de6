<?php

declare( strict_types=1 );

namespace OForum\RoomRights;

use OForum\Rooms\Rights;
use WP_User;

/**
 * What the room editor offers to pick from.
 *
 * @internal
 * @phpstan-import-type SiteUserShape from \OForum\Runtime\Shapes
 */
final class Choices {
	private const FOUND = 8;

	/** @return list<array{key: string, name: string}> */
	public static function roles_and_groups(): array {
		$choices = array();
		foreach ( Rights::choices() as $key => $name ) {
			$choices[] = compact( 'key', 'name' );
		}

		return $choices;
	}

	/**
	 * @param list<int>|null $ids
	 * @return list<SiteUserShape>
	 */
	public static function users( string $q, ?array $ids ): array {
		if ( ! $ids && '' === $q ) {
			return array();
		}
		$search = array(
			'search'         => "*{$q}*",
			'search_columns' => array( 'user_login', 'user_email', 'display_name' ),
			'number'         => self::FOUND,
		);

		return array_values( array_map( array( self::class, 'user' ), get_users( $ids ? array( 'include' => $ids ) : $search ) ) );
	}

	/** @return SiteUserShape */
	public static function user( WP_User $user ): array {
		return array(
			'id'    => $user->ID,
			'name'  => wp_specialchars_decode( $user->display_name, ENT_QUOTES ),
			'login' => $user->user_login,
		);
	}
}
