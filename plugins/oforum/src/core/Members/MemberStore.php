<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Runtime\PublicName;
use OForum\Storage\Sql;

/**
 * @internal
 * @phpstan-import-type Names from PublicName
 */
final class MemberStore {
	/**
	 * @param list<string> $names  Logins, nicenames or the usernames that stand in for them.
	 * @param Viewer|null  $viewer Given, only those with a post that this person sees, and themselves.
	 * @return array<string, Names> The user for each name that has one, by its lower case.
	 */
	public function named( array $names, ?Viewer $viewer = null ): array {
		global $wpdb;

		if ( ! $names ) {
			return array();
		}
		$list  = Sql::texts( $names );
		$ids   = Sql::ids( array_filter( array_map( array( Username::class, 'id_in' ), $names ) ) );
		$where = "(user_nicename IN ({$list}) OR user_login IN ({$list}) OR ID IN ({$ids}))";
		if ( $viewer ) {
			$where .= " AND (ID = {$viewer->id} OR " . DirectoryStore::has_seen_post_sql( $viewer ) . ')';
		}
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each name is prepared.
		$users = array_map( array( self::class, 'names_in' ), Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->users} WHERE {$where}", ARRAY_A ) ) );

		$by_username = array_combine( array_map( array( Username::class, 'of' ), $users ), $users );

		return array_change_key_case( $by_username + array_column( $users, null, 'user_nicename' ) + array_column( $users, null, 'user_login' ) );
	}

	/**
	 * A WP_User would load the user's meta.
	 *
	 * @param array<string, mixed> $row Of the users table.
	 * @return Names
	 */
	public static function names_in( array $row ): object {
		return (object) array(
			'ID'            => (int) $row['ID'],
			'user_login'    => (string) $row['user_login'],
			'user_nicename' => (string) $row['user_nicename'],
			'user_email'    => (string) $row['user_email'],
			'display_name'  => (string) $row['display_name'],
		);
	}

	/**
	 * @param array<int> $ids
	 * @return array<int, Names> Of those that exist.
	 */
	public function names( array $ids ): array {
		global $wpdb;

		$list = Sql::ids( array_unique( $ids ) );
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Only numbers.
		$rows = $ids ? Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->users} WHERE ID IN ({$list})", ARRAY_A ) ) : array();

		return array_combine( array_map( 'intval', array_column( $rows, 'ID' ) ), array_map( array( self::class, 'names_in' ), $rows ) );
	}

	/** @return list<int> A member's posts that are not in the trash, newest first. */
	public function live_posts( int $user_id, int $limit ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT ID
				FROM {$wpdb->posts}
				WHERE post_author = %d AND post_type IN ('of_thread', 'of_reply') AND post_status IN ('publish', 'pending')
				ORDER BY ID DESC LIMIT %d",
				$user_id,
				$limit
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** @return list<int> A member's posts in any status, oldest first. */
	public function all_posts( int $user_id, int $page, int $per_page ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT ID FROM {$wpdb->posts} WHERE post_author = %d AND post_type IN ('of_thread', 'of_reply') ORDER BY ID LIMIT %d OFFSET %d",
				array( $user_id, $per_page, ( $page - 1 ) * $per_page )
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}
}
