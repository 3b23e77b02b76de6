<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Runtime\Failure;
use OForum\Storage\Sql;
use OForum\Storage\Thread;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * @internal
 * @phpstan-type Filters array{room_id?: int, thread_type?: string, author_id?: int}
 * @phpstan-type Query array{
 *     room_id?: int, thread_type?: string, author_id?: int, tag?: string, only?: string, status?: string, search?: string,
 *     orderby: string, sticky_first?: bool, page: int, per_page: int
 * }
 */
final class ThreadStore {
	/** The keys of a query that leave no thread of a room out. */
	private const NOT_NARROWING = array( 'room_id', 'orderby', 'sticky_first', 'page', 'per_page' );

	/** @param Viewer|null $viewer Given, the counts are those that this person is shown. */
	public function find( int $id, ?Viewer $viewer = null ): ?Thread {
		return $this->many( array( $id ), $viewer )[ $id ] ?? null;
	}

	/**
	 * @param array<int> $ids
	 * @param Viewer|null $viewer Given, the counts are those that this person is shown.
	 * @return array<int, Thread>
	 */
	public function many( array $ids, ?Viewer $viewer = null ): array {
		return $ids ? $this->select( 'WHERE t.thread_id IN (' . Sql::ids( $ids ) . ')', $viewer ) : array();
	}

	public function with_slug( string $slug, Viewer $viewer ): ?Thread {
		global $wpdb;

		$found = $this->select( $wpdb->prepare( "JOIN {$wpdb->posts} p ON p.ID = t.thread_id WHERE p.post_name = %s", $slug ), $viewer );

		return $found ? $found[ min( array_keys( $found ) ) ] : null;
	}

	/**
	 * @param Query $query
	 * @return array<int, Thread>
	 */
	public function page( array $query, Viewer $viewer ): array {
		return $this->sorted( self::where( $query, $viewer ), $query, $viewer );
	}

	/**
	 * @param Query $query
	 * @return array{array<int, Thread>, int}
	 */
	public function page_and_total( array $query, Viewer $viewer ): array {
		$threads = $this->page( $query, $viewer );

		return array( $threads, 1 === $query['page'] && count( $threads ) < $query['per_page'] ? count( $threads ) : $this->total( $query, $viewer ) );
	}

	/** @param Query $query */
	public function total( array $query, Viewer $viewer ): int {
		global $wpdb;

		$where = self::where( $query, $viewer );
		if ( self::is_narrowed( $query ) ) {
			return $this->count( $where, $viewer );
		}
		// Rooms keep count of what everyone sees, which leaves the few hidden threads to be counted.
		$rooms  = $viewer->room_sql( 't' ) . self::filter_sql( $query );
		$hidden = $viewer->id ? "(SELECT COUNT(*) FROM {$wpdb->of_thread_lookup} t WHERE t.state IN ('pending', 'shadow') AND {$where})" : '0';

		// Of a support desk's count, only their own threads are theirs to know.
		if ( $viewer->desk_ids() ) {
			$desks   = Sql::ids( $viewer->desk_ids() );
			$is_own  = "t.author_id = {$viewer->id} AND t.state = 'visible' AND t.room_id IN ({$desks})";
			$rooms  .= " AND t.room_id NOT IN ({$desks})";
			$hidden .= $viewer->id ? " + (SELECT COUNT(*) FROM {$wpdb->of_thread_lookup} t WHERE {$is_own} AND {$where})" : '';
		}

		$total = $wpdb->get_var(
			"SELECT (SELECT COALESCE(SUM(thread_count), 0) FROM {$wpdb->of_room_lookup} t WHERE {$rooms}) + {$hidden}"
		);

		return (int) Db::value( $total );
	}

	/**
	 * For administrators, who also look into the trash and at threads whose room is gone.
	 *
	 * @param Query $query
	 * @return array{array<int, Thread>, int}
	 */
	public function manage( array $query ): array {
		$in_status = match ( $query['status'] ?? null ) {
			'publish' => "t.state IN ('visible', 'shadow')",
			'pending' => "t.state = 'pending'",
			'trash' => "t.state = 'removed'",
			default => "t.state <> 'removed'",
		};
		$where = $in_status . self::filter_sql( $query ) . self::added_sql( $query, null );

		return array( $this->sorted( $where, $query ), $this->count( $where ) );
	}

	/** @return list<int> */
	public function ids_in_room( int $room_id, bool $with_trash ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT thread_id FROM {$wpdb->of_thread_lookup} WHERE room_id = %d AND state <> %s",
				$room_id,
				$with_trash ? '' : 'removed'
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** @return list<array<string, mixed>> The `post_name` and `last_post_at` of each thread, in an order that new threads leave alone. */
	public function addresses( Viewer $viewer, int $page, int $per_page ): array {
		global $wpdb;

		$limit = Sql::page( $page, $per_page );
		$seen  = "SELECT t.thread_id, t.last_post_at FROM {$wpdb->of_thread_lookup} t WHERE {$viewer->thread_sql()} ORDER BY t.thread_id {$limit}";
		$rows  = $wpdb->get_results(
			"SELECT p.post_name, seen.last_post_at FROM ({$seen}) seen JOIN {$wpdb->posts} p ON p.ID = seen.thread_id ORDER BY seen.thread_id",
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	public function add_view( int $id ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->postmeta} SET meta_value = meta_value + 1 WHERE post_id = %d AND meta_key = 'of_thread_views'",
					$id
				)
			)
		);
		Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_thread_lookup} SET views = views + 1 WHERE thread_id = %d", $id ) ) );
		wp_cache_delete( $id, 'post_meta' );
	}

	/**
	 * Whether it asks for less than whole rooms.
	 *
	 * @param Query $query
	 */
	public static function is_narrowed( array $query ): bool {
		$filters = array_diff_key( $query, array_flip( self::NOT_NARROWING ) );

		return (bool) array_filter( $filters, static fn( mixed $value ): bool => '' !== $value && 0 !== $value );
	}

	/** @param Filters $filters */
	public static function filter_sql( array $filters ): string {
		return Sql::each(
			array(
				't.room_id = %d'   => $filters['room_id'] ?? 0,
				't.type = %s'      => $filters['thread_type'] ?? '',
				't.author_id = %d' => $filters['author_id'] ?? 0,
			)
		);
	}

	/** Whether a row of the thread lookup, named `t`, is open and has no reply by anyone but its author. */
	public static function unanswered_sql( int $viewer_id = 0 ): string {
		global $wpdb;

		$is_published = $viewer_id ? "(r.state = 'visible' OR (r.state = 'shadow' AND r.author_id = {$viewer_id}))" : "r.state = 'visible'";

		$replies_of_others = "SELECT 1 FROM {$wpdb->of_reply_lookup} r
			WHERE r.thread_id = t.thread_id AND {$is_published} AND (r.author_id <> t.author_id OR r.author_id = 0)";

		return "t.closed = 0 AND t.solution_id = 0 AND t.type <> 'announcement' AND NOT EXISTS ({$replies_of_others})";
	}

	/** The thread with the counts that this viewer is shown, or a 404. */
	public function seen( int $id, Viewer $viewer ): Thread {
		$thread = $this->find( $id, $viewer );

		return $thread && $viewer->sees_thread( $thread ) ? $thread : throw self::not_found();
	}

	public static function not_found(): Failure {
		$message = __( 'That thread does not exist, or is not open to you. It may have been deleted.', 'oforum' );

		return new Failure( 'oforum_thread_not_found', $message, 404 );
	}

	/** @param Query $query */
	private static function where( array $query, Viewer $viewer ): string {
		$unanswered = 'unanswered' === ( $query['only'] ?? null ) ? ' AND ' . self::unanswered_sql( $viewer->id ) : '';

		return $viewer->thread_sql() . self::filter_sql( $query ) . $unanswered . self::added_sql( $query, $viewer );
	}

	/**
	 * @param Query $query
	 * @return array<int, Thread>
	 */
	private function sorted( string $where, array $query, ?Viewer $viewer = null ): array {
		$order = ( empty( $query['sticky_first'] ) ? '' : 't.sticky DESC, ' ) . match ( $query['orderby'] ) {
			'date' => 't.created_at DESC, t.thread_id DESC',
			'reply_count' => 't.reply_count DESC, t.thread_id DESC',
			default => 't.last_post_at DESC, t.last_post_id DESC',
		};

		return $this->select( "WHERE {$where} ORDER BY {$order} " . Sql::page( $query['page'], $query['per_page'] ), $viewer );
	}

	private function count( string $where, ?Viewer $viewer = null ): int {
		global $wpdb;

		$table = $viewer ? OwnViewStore::threads_sql( $viewer ) : $wpdb->of_thread_lookup;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$table} t WHERE {$where}" ) );
	}

	/** @return array<int, Thread> */
	private function select( string $rest, ?Viewer $viewer = null ): array {
		global $wpdb;

		$table = $viewer ? OwnViewStore::threads_sql( $viewer ) : $wpdb->of_thread_lookup;

		$rows = $wpdb->get_results( "SELECT t.* FROM {$table} t {$rest}", ARRAY_A );

		return array_column( array_map( static fn( array $row ): Thread => new Thread( $row ), Db::rows( $rows ) ), null, 'id' );
	}

	/**
	 * Features can only narrow a list: each condition stands in brackets, beside the visibility rule.
	 *
	 * @param Query       $query
	 * @param Viewer|null $viewer Null for the administrators' list.
	 */
	private static function added_sql( array $query, ?Viewer $viewer ): string {
		if ( ! self::is_narrowed( $query ) ) {
			return '';
		}

		/**
		 * Filters the SQL conditions on a row of the thread lookup, named `t`, for features to apply their own keys of a query.
		 *
		 * @internal
		 * @param list<string> $conditions
		 */
		$conditions = apply_filters( 'of_thread_conditions', array(), $query, $viewer );

		return $conditions ? ' AND (' . implode( ') AND (', $conditions ) . ')' : '';
	}
}
