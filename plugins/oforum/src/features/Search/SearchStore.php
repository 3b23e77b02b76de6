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
	private const AUTHOR_ID  = 'COALESCE(r.author_id, t.author_id)';
	private const CREATED_AT = 'COALESCE(r.created_at, t.created_at)';
	private const HIT        = 's.post_id, t.thread_id, t.room_id, t.type, ' . self::AUTHOR_ID . ' AS author_id, ' . self::CREATED_AT . ' AS created_at';

	/** The places of a rank's digits: 2 to the 40th, and to the 62nd. */
	private const SCORE_PLACE = '1099511627776';
	private const TITLE_PLACE = '4611686018427387904';

	/**
	 * @param Filters $filters
	 * @return array{list<array<string, mixed>>, int} A page of hits, and how many there are.
	 */
	public function find( Terms $terms, array $filters, Viewer $viewer, int $page, int $per_page ): array {
		global $wpdb;

		$hit   = self::HIT;
		$posts = self::posts_sql( self::where( $terms, $filters, $viewer ) );
		// All words in the title first, then by how often the words occur.
		$in_title = self::match_sql( $terms, 's.title' );
		$by_score = self::has_fulltext() ? self::match_sql( $terms ) . ' DESC,' : '';
		$limit    = Sql::page( $page, $per_page );

		// Ranking reads every match, so they are counted on the way.
		$order = "({$in_title} > 0) DESC, {$by_score} s.post_id DESC";
		$hits  = $wpdb->get_results( "SELECT SQL_CALC_FOUND_ROWS {$hit} {$posts} ORDER BY {$order} {$limit}", ARRAY_A );

		return array( Db::rows( $hits ), (int) Db::value( $wpdb->get_var( 'SELECT FOUND_ROWS()' ) ) );
	}

	/**
	 * @param Filters $filters
	 * @return array{list<array<string, mixed>>, int} The best hit of each thread on a page, with the number of `matches` there; and how many threads there are.
	 */
	public function find_by_thread( Terms $terms, array $filters, Viewer $viewer, int $page, int $per_page ): array {
		global $wpdb;

		$posts = self::posts_sql( self::where( $terms, $filters, $viewer ) );
		$rank  = self::rank_sql( $terms );
		$place = self::SCORE_PLACE;
		$limit = Sql::page( $page, $per_page );

		$threads = Db::rows(
			$wpdb->get_results(
				"SELECT SQL_CALC_FOUND_ROWS best % {$place} AS post_id, matches
				FROM (SELECT MAX({$rank}) AS best, COUNT(*) AS matches {$posts} GROUP BY s.thread_id) ranked
				ORDER BY best DESC {$limit}",
				ARRAY_A
			)
		);
		$total   = (int) Db::value( $wpdb->get_var( 'SELECT FOUND_ROWS()' ) );

		return array( $threads ? self::best_hits( $threads ) : array(), $total );
	}

	/**
	 * @param list<array<string, mixed>> $threads Each has the `post_id` of its best post, and its `matches`.
	 * @return list<array<string, mixed>>
	 */
	private static function best_hits( array $threads ): array {
		global $wpdb;

		$post_ids = array_column( $threads, 'post_id' );
		$hit      = self::HIT;
		$posts    = self::posts_sql( 's.post_id IN (' . Sql::ids( $post_ids ) . ')' );
		$rows     = array_column( Db::rows( $wpdb->get_results( "SELECT {$hit} {$posts}", ARRAY_A ) ), null, 'post_id' );

		$hits = array();
		foreach ( $post_ids as $index => $post_id ) {
			if ( isset( $rows[ $post_id ] ) ) {
				$hits[] = $rows[ $post_id ] + array( 'matches' => $threads[ $index ]['matches'] );
			}
		}

		return $hits;
	}

	/**
	 * The order of find() as one integer, which ends in the post's id. So MAX() both ranks a thread and names its best
	 * post, in one pass and without the window functions that MySQL 5.7 lacks.
	 */
	private static function rank_sql( Terms $terms ): string {
		$in_title = self::match_sql( $terms, 's.title' );
		$matches  = self::match_sql( $terms );
		// Scores span many powers of ten. Their logarithm fits the 22 bits between the two places.
		$score = self::has_fulltext() ? "CAST((LN(GREATEST({$matches}, 1e-12)) + 28) * 50000 AS SIGNED)" : '0';

		return "({$in_title} > 0) * " . self::TITLE_PLACE . " + {$score} * " . self::SCORE_PLACE . ' + s.post_id';
	}

	private static function posts_sql( string $where ): string {
		global $wpdb;

		return "FROM {$wpdb->of_search} s
			JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = s.thread_id
			LEFT JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = s.post_id
			WHERE {$where}";
	}

	/** @param Filters $filters */
	private static function where( Terms $terms, array $filters, Viewer $viewer ): string {
		$is_seen  = "{$viewer->thread_sql()} AND (s.post_id = s.thread_id OR {$viewer->post_sql( 'r' )})";
		$in_rooms = $filters['room_ids'] ? 'AND t.room_id IN (' . Sql::ids( $filters['room_ids'] ) . ')' : '';
		$narrowed = Sql::each(
			array(
				't.type = %s'               => $filters['thread_type'],
				't.thread_id = %d'          => $filters['thread_id'],
				self::AUTHOR_ID . ' = %d'   => $filters['author_id'],
				self::CREATED_AT . ' >= %s' => $filters['from'],
				self::CREATED_AT . ' <= %s' => $filters['until'],
			)
		);

		return self::match_sql( $terms ) . " AND {$is_seen} {$in_rooms} {$narrowed}";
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
