<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Runtime\LetterCase;
use OForum\Runtime\PublicName;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * Which of the site's users took part in the forum. Each condition is about a row of the users table.
 *
 * @internal
 */
final class DirectoryStore {
	/** Set when a first post is published, or by a moderator. */
	private const STANDING_OPTIONS = array( 'of_permission_level', 'of_suspended_until', 'of_shadow_banned' );

	/** Some of them are dropped for a name that is not shown. */
	private const CANDIDATES = 100;

	public function has_seen_post( int $user_id, Viewer $viewer ): bool {
		return $this->holds_for( $user_id, self::has_seen_post_sql( $viewer ) );
	}

	public function took_part( int $user_id ): bool {
		return $this->holds_for( $user_id, self::took_part_sql() );
	}

	/** @return list<int> */
	public function starting_with( string $start, Viewer $viewer, int $limit ): array {
		global $wpdb;

		$later   = array( '% ' . $wpdb->esc_like( $start ) . '%', '%-' . $wpdb->esc_like( $start ) . '%' );
		$matches = '(' . self::name_sql( $start, false ) . $wpdb->prepare( ' OR display_name LIKE %s OR display_name LIKE %s)', $later[0], $later[1] );
		$seen    = self::has_seen_post_sql( $viewer );
		$most    = self::CANDIDATES;
		$rows    = $wpdb->get_results(
			"SELECT * FROM {$wpdb->users} WHERE {$matches} AND {$seen} ORDER BY display_name, ID LIMIT {$most}",
			ARRAY_A
		);

		$fold = static fn( string $text ): string => LetterCase::lower( remove_accents( $text ) );
		$ids  = array();

		foreach ( Db::rows( $rows ) as $row ) {
			$user = MemberStore::names_in( $row );
			// Any word of the name counts, so a surname is found.
			$words = strtr( ' ' . $fold( PublicName::of( $user ) ), '-', ' ' );
			if ( str_contains( $words, ' ' . strtr( $fold( $start ), '-', ' ' ) ) || str_starts_with( Username::of( $user ), $fold( $start ) ) ) {
				$ids[] = (int) $user->ID;
			}
		}

		return array_slice( $ids, 0, $limit );
	}

	public static function has_seen_post_sql( Viewer $viewer ): string {
		global $wpdb;

		$threads = "SELECT 1 FROM {$wpdb->of_thread_lookup} t WHERE t.author_id = {$wpdb->users}.ID AND {$viewer->thread_sql()}";
		$replies = "SELECT 1 FROM {$wpdb->of_reply_lookup} r JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id
			WHERE r.author_id = {$wpdb->users}.ID AND {$viewer->post_sql( 'r' )} AND {$viewer->thread_sql()}";

		return "(EXISTS ({$threads}) OR EXISTS ({$replies}))";
	}

	/** Whether they have done anything that a moderator might act on, or have been acted on. */
	public static function took_part_sql(): string {
		global $wpdb;

		$options = Sql::texts( array_map( static fn( string $name ): string => $wpdb->get_blog_prefix() . $name, self::STANDING_OPTIONS ) );
		$id      = "{$wpdb->users}.ID";
		$traces  = array( "EXISTS (SELECT 1 FROM {$wpdb->usermeta} m WHERE m.user_id = {$id} AND m.meta_key IN ({$options}))" );

		/**
		 * Filters the tables in which a row shows that a user took part.
		 *
		 * @internal
		 * @param array<string, string> $columns The column that holds the user's id, by table.
		 */
		$columns = apply_filters( 'of_participation_tables', array_fill_keys( array( $wpdb->of_thread_lookup, $wpdb->of_reply_lookup ), 'author_id' ) );
		foreach ( $columns as $table => $column ) {
			$traces[] = "EXISTS (SELECT 1 FROM {$table} WHERE {$column} = {$id})";
		}

		return '(' . implode( ' OR ', $traces ) . ')';
	}

	/** Whether a name starts with the text, or holds it. Names made from an email address match only by what stands in for them. */
	public static function name_sql( string $text, bool $anywhere ): string {
		global $wpdb;

		$like     = ( $anywhere ? '%' : '' ) . $wpdb->esc_like( $text ) . '%';
		$address  = '%_@_%._%';
		$stand_in = "CONCAT(%s, {$wpdb->users}.ID) LIKE %s";

		// phpcs:ignore WordPress.DB.PreparedSQLPlaceholders -- Some of the placeholders are in $stand_in.
		return $wpdb->prepare(
			"(CASE WHEN display_name LIKE %s THEN {$stand_in} ELSE display_name LIKE %s END
			OR CASE WHEN user_login LIKE %s THEN {$stand_in} ELSE user_nicename LIKE %s END)",
			array( $address, 'Member ', $like, $like, $address, Username::STAND_IN, $like, $like )
		);
	}

	private function holds_for( int $user_id, string $condition ): bool {
		global $wpdb;

		return null !== Db::value( $wpdb->get_var( "SELECT ID FROM {$wpdb->users} WHERE ID = {$user_id} AND {$condition}" ) );
	}
}
