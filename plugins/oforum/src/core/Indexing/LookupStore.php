<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Table and column names are the contract's; values are prepared or integers.

/**
 * Writes the derived tables.
 *
 * @internal
 */
final class LookupStore {
	/**
	 * Inserts rows, or updates those that are there, in one statement.
	 *
	 * @param list<array<string, int|string>> $rows
	 * @param list<string>                    $kept Columns that an existing row keeps, its key among them.
	 */
	public function put( string $table, array $rows, array $kept ): void {
		global $wpdb;

		if ( ! $rows ) {
			return;
		}

		$placeholder = static fn( int|string $value ): string => is_int( $value ) ? '%d' : '%s';
		$overwrite   = static fn( string $column ): string => "{$column} = VALUES({$column})";

		$columns = array_keys( $rows[0] );
		$names   = implode( ', ', $columns );
		$one_row = '(' . implode( ', ', array_map( $placeholder, $rows[0] ) ) . ')';
		$values  = implode( ', ', array_fill( 0, count( $rows ), $one_row ) );
		$updates = implode( ', ', array_map( $overwrite, array_diff( $columns, $kept ) ) );
		$args    = array_merge( ...array_map( 'array_values', $rows ) );

		// phpcs:ignore WordPress.DB.PreparedSQLPlaceholders.UnfinishedPrepare -- The placeholders are in $values.
		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$table} ({$names}) VALUES {$values} ON DUPLICATE KEY UPDATE {$updates}", $args ) ) );
	}

	/** @param array<int> $post_ids */
	public function delete( array $post_ids ): void {
		global $wpdb;

		self::delete_in( $wpdb->of_thread_lookup, 'thread_id', $post_ids );
		self::delete_in( $wpdb->of_reply_lookup, 'reply_id', $post_ids );
		self::delete_in( $wpdb->of_room_lookup, 'room_id', $post_ids );
		self::delete_in( $wpdb->of_shadow_views, 'thread_id', $post_ids );
	}

	public function delete_orphans(): void {
		global $wpdb;

		$this->delete_orphans_in( $wpdb->of_thread_lookup, 'thread_id', 'of_thread' );
		$this->delete_orphans_in( $wpdb->of_reply_lookup, 'reply_id', 'of_reply' );
		$this->delete_orphans_in( $wpdb->of_room_lookup, 'room_id', 'of_room' );
	}

	/** @return list<int> The next posts of a type, whatever their status. */
	public function post_ids( string $type, int $after, int $limit ): array {
		global $wpdb;

		// CONCAT() keeps the database on the primary key; by the type's index it would sort all posts for each batch.
		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT ID FROM {$wpdb->posts} WHERE ID > %d AND CONCAT(post_type, '') = %s ORDER BY ID LIMIT %d",
				array( $after, $type, $limit )
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	public function post_count(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->posts} WHERE post_type IN ('of_room', 'of_thread', 'of_reply')" ) );
	}

	/** @return list<int> A thread's replies, in any state. */
	public function reply_ids( int $thread_id ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT reply_id FROM {$wpdb->of_reply_lookup} WHERE thread_id = %d ORDER BY created_at, reply_id",
				$thread_id
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** @return list<int> A thread's replies that have a meta key set. */
	public function reply_ids_with( int $thread_id, string $meta_key ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT r.reply_id
				FROM {$wpdb->of_reply_lookup} r
				JOIN {$wpdb->postmeta} m ON m.post_id = r.reply_id AND m.meta_key = %s AND m.meta_value <> '0'
				WHERE r.thread_id = %d
				ORDER BY r.reply_id",
				$meta_key,
				$thread_id
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** Deletes the rows of a derived table whose key is no post of these types. */
	public function delete_orphans_in( string $table, string $key, string ...$post_types ): void {
		global $wpdb;

		$types   = Sql::texts( $post_types );
		$orphans = $wpdb->get_col(
			"SELECT l.{$key} FROM {$table} l
			LEFT JOIN {$wpdb->posts} p ON p.ID = l.{$key} AND p.post_type IN ({$types})
			WHERE p.ID IS NULL"
		);

		foreach ( array_chunk( Db::column( $orphans ), 1000 ) as $ids ) {
			self::delete_in( $table, $key, $ids );
		}
	}

	/** @param array<int|string> $post_ids */
	private static function delete_in( string $table, string $key, array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );

		Db::changed( $wpdb->query( "DELETE FROM {$table} WHERE {$key} IN ({$ids})" ) );
	}
}
