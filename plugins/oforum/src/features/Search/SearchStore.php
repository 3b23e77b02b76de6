<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * @internal
 * @phpstan-type Filters array{room_ids: list<int>, thread_type: string, thread_id: int, author_id: int, from: string, until: string}
 */
final class SearchStore {
	/**
	 * @param Filters $filters
	 * @return array{list<array<string, mixed>>, int} A page of hits, and how many there are.
	 */
	public function find( Terms $terms, array $filters, Viewer $viewer, int $page, int $per_page ): array {
		global $wpdb;

		$author_id  = 'COALESCE(r.author_id, t.author_id)';
		$created_at = 'COALESCE(r.created_at, t.created_at)';
		$matches    = self::match_sql( $terms );
		$is_seen    = "{$viewer->thread_sql()} AND (s.post_id = s.thread_id OR {$viewer->post_sql( 'r' )})";
		$in_rooms   = $filters['room_ids'] ? 'AND t.room_id IN (' . Sql::ids( $filters['room_ids'] ) . ')' : '';
		$narrowed   = Sql::each(
			array(
				't.type = %s'         => $filters['thread_type'],
				't.thread_id = %d'    => $filters['thread_id'],
				"{$author_id} = %d"   => $filters['author_id'],
				"{$created_at} >= %s" => $filters['from'],
				"{$created_at} <= %s" => $filters['until'],
			)
		);

		// All words in the title first, then by how often the words occur.
		$in_title = self::match_sql( $terms, 's.title' );
		$by_score = self::has_fulltext() ? "{$matches} DESC," : '';
		$limit    = Sql::page( $page, $per_page );

		// Ranking reads every match, so they are counted on the way.
		$hits = $wpdb->get_results(
			"SELECT SQL_CALC_FOUND_ROWS s.post_id, t.thread_id, t.room_id, t.type, {$author_id} AS author_id, {$created_at} AS created_at
			FROM {$wpdb->of_search} s
			JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = s.thread_id
			LEFT JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = s.post_id
			WHERE {$matches} AND {$is_seen} {$in_rooms} {$narrowed}
			ORDER BY ({$in_title} > 0) DESC, {$by_score} s.post_id DESC {$limit}",
			ARRAY_A
		);

		return array( Db::rows( $hits ), (int) Db::value( $wpdb->get_var( 'SELECT FOUND_ROWS()' ) ) );
	}

	/**
	 * Whether a row of the search table, named `s`, has all the terms.
	 *
	 * @param 's.title'|'s.title, s.body' $columns
	 */
	public static function match_sql( Terms $terms, string $columns = 's.title, s.body' ): string {
		global $wpdb;

		$parts = array();
		foreach ( $terms->tokens() as $token => $is_prefix ) {
			if ( self::has_fulltext() ) {
				$parts[] = $is_prefix ? "+{$token}*" : "+{$token}";
			} else {
				$parts[] = $wpdb->prepare( "CONCAT({$columns}, '') LIKE %s", $is_prefix ? "% {$token}%" : "% {$token} %" );
			}
		}

		return match ( true ) {
			! $parts => '(1 = 0)',
			self::has_fulltext() => $wpdb->prepare( "MATCH({$columns}) AGAINST (%s IN BOOLEAN MODE)", implode( ' ', $parts ) ),
			default => '(' . implode( ' AND ', $parts ) . ')',
		};
	}

	/**
	 * @param array<string> $tokens
	 * @return array<int, string> The indexed titles of the visible threads that have the most of them.
	 */
	public function titles_with_any( array $tokens, Viewer $viewer, int $limit ): array {
		global $wpdb;

		if ( ! $tokens ) {
			return array();
		}

		$has_token = static fn( string $token ): string => $wpdb->prepare( '(s.title LIKE %s)', "% {$token} %" );
		$score     = self::has_fulltext()
			? $wpdb->prepare( 'MATCH(s.title) AGAINST (%s IN BOOLEAN MODE)', implode( ' ', $tokens ) )
			: '(' . implode( ' + ', array_map( $has_token, $tokens ) ) . ')';

		$rows = $wpdb->get_results(
			"SELECT s.post_id, s.title FROM {$wpdb->of_search} s JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = s.post_id
			WHERE {$score} > 0 AND {$viewer->thread_sql()}
			ORDER BY {$score} DESC, s.post_id DESC LIMIT {$limit}",
			ARRAY_A
		);

		return array_column( Db::rows( $rows ), 'title', 'post_id' );
	}

	/**
	 * @param list<string> $conditions
	 * @param array{search?: string} $query
	 * @return list<string>
	 */
	public static function narrow_to_words( array $conditions, array $query ): array {
		global $wpdb;

		$words = $query['search'] ?? '';
		if ( '' !== $words ) {
			$matches      = self::match_sql( new Terms( $words ) );
			$conditions[] = "t.thread_id IN (SELECT s.post_id FROM {$wpdb->of_search} s WHERE {$matches})";
		}

		return $conditions;
	}

	private static function has_fulltext(): bool {
		return ! Db::is_sqlite();
	}
}
