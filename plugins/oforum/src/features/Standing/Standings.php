<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Levels\Trust;
use OForum\Members\DirectoryStore;
use OForum\Members\Members;
use OForum\Moderation\AddressStore;
use OForum\Runtime\Time;
use WP_User_Query;

/**
 * A member's standing, as they and as moderators see it.
 *
 * @internal
 * @phpstan-import-type ListStandingsInput from \OForum\Runtime\Shapes
 * @phpstan-import-type OwnStandingShape from \OForum\Runtime\Shapes
 * @phpstan-import-type StandingShape from \OForum\Runtime\Shapes
 */
final class Standings {
	public function __construct( private Members $members, private AddressStore $addresses, private Trust $trust ) {}

	/** @return OwnStandingShape */
	public function own( int $id ): array {
		return $this->members->one( $id ) + array(
			'level'           => Levels::of( $id ),
			'post_count'      => $this->trust->shown_post_count( $id ),
			'suspended_until' => Time::iso( Levels::suspended_until( $id ) ),
			'reason'          => Levels::ban_reason( $id ),
		);
	}

	/** @return StandingShape */
	public function of( int $id, Viewer $viewer ): array {
		$user    = Members::demand( $id );
		$allowed = Authority::allows( $viewer, $id );

		return $this->own( $id ) + array(
			'assigned_level' => Levels::assigned( $id ),
			'shadow_banned'  => Levels::is_shadow_banned( $id ),
			'last_address'   => $allowed ? $this->addresses->latest( $id ) : null,
			'joined_at'      => Time::iso( $user->user_registered ),
			'can_change'     => $allowed,
		);
	}

	/**
	 * @param ListStandingsInput $input
	 * @return array{list<StandingShape>, int}
	 */
	public function page( array $input, Viewer $viewer ): array {
		$search   = trim( $input['search'] ?? '', '*@' );
		$is_admin = Levels::is_admin( $viewer->id );
		$query    = new WP_User_Query();
		$query->prepare_query(
			array(
				'search'         => $is_admin && '' !== $search ? "*{$search}*" : '',
				'search_columns' => array( 'user_login', 'user_nicename', 'display_name' ),
				// phpcs:ignore WordPress.DB.SlowDBQuery -- Few members have these keys.
				'meta_query'     => self::condition( $input['only'] ?? '' ),
				'orderby'        => 'ID',
				'order'          => 'DESC',
				'number'         => $input['per_page'],
				'paged'          => $input['page'],
				'fields'         => 'ID',
				// Core would not know that a new post changes the answer.
				'cache_results'  => false,
			)
		);
		// A moderator may be any subscriber, so the site's other users and everyone's email addresses are not theirs to search.
		if ( ! $is_admin ) {
			$query->query_where .= ' AND ' . DirectoryStore::took_part_sql() . ' AND ' . DirectoryStore::name_sql( $search, true );
		}
		$query->query();

		$ids = array_values( array_map( 'intval', $query->get_results() ) );
		cache_users( $ids );

		return array( array_map( fn( int $id ): array => $this->of( $id, $viewer ), $ids ), $query->get_total() );
	}

	/** @return list<array<string, string>> */
	private static function condition( string $only ): array {
		global $wpdb;

		list( $name, $compare, $value ) = match ( $only ) {
			'moderators' => array( 'of_permission_level', '=', '2' ),
			'banned' => array( 'of_permission_level', '=', '-1' ),
			'suspended' => array( 'of_suspended_until', '>', Time::sql() ),
			default => array( 'of_shadow_banned', '=', '1' ),
		};
		$key = $wpdb->get_blog_prefix() . $name;

		return '' === $only ? array() : array( compact( 'key', 'compare', 'value' ) );
	}
}
