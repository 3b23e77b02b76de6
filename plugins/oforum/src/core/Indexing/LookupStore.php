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
	/** Each table that has a row for a post: its key, and the post types that belong there. */
	private const TABLES = array(
		'of_thread_lookup' => array( 'thread_id', "'of_thread'" ),
		'of_reply_lookup'  => array( 'reply_id', "'of_reply'" ),
		'of_room_lookup'   => array( 'room_id', "'of_room'" ),
		'of_thread_tags'   => array( 'thread_id', "'of_thread'" ),
		'of_search'        => array( 'post_id', "'of_thread', 'of_reply'" ),
	);

	/**
	 * @param key-of<self::TABLES>             $table
	 * @param list<array<string, int|string>> $rows
	 * @param list<string>                     $kept  Columns that an existing row keeps.
	 */
	public function put( string $table, array $rows, array $kept = array() ): void {
		global $wpdb;

		if ( ! $rows ) {
			return;
		}
		$columns = array_keys( $rows[0] );
		$names   = implode( ', ', $columns );
		$updates = implode( ', ', array_map( static fn( string $name): string => "{$name} = VALUES({$name})", array_diff( $columns, $kept, array( self::TABLES[ $table ][0] ) ) ) );
		$slots   = '(' . implode( ', ', array_map( static fn( int|string $value): string => is_int( $value ) ? '%d' : '%s', $rows[0] ) ) . ')';
		$values  = implode( ', ', array_fill( 0, count( $rows ), $slots ) );

		// phpcs:ignore WordPress.DB.PreparedSQLPlaceholders.UnfinishedPrepare -- The placeholders are in $values.
		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->prefix}{$table} ({$names}) VALUES {$values} ON DUPLICATE KEY UPDATE {$updates}", array_merge( ...array_map( 'array_values', $rows ) ) ) ) );
	}

	/** @param array<int> $post_ids */
	public function delete( array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );
		foreach ( self::TABLES as $table => list($key) ) {
			Db::changed( $wpdb->query( "DELETE FROM {$wpdb->prefix}{$table} WHERE {$key} IN ({$ids})" ) );
		}
	}

	public function delete_orphans(): void {
		global $wpdb;

		foreach ( self::TABLES as $table => list($key, $types) ) {
			$orphans = Db::column( $wpdb->get_col( "SELECT l.{$key} FROM {$wpdb->prefix}{$table} l LEFT JOIN {$wpdb->posts} p ON p.ID = l.{$key} AND p.post_type IN ({$types}) WHERE p.ID IS NULL" ) );
			foreach ( array_map( array( Sql::class, 'ids' ), array_chunk( $orphans, 1000 ) ) as $ids ) {
				Db::changed( $wpdb->query( "DELETE FROM {$wpdb->prefix}{$table} WHERE {$key} IN ({$ids})" ) );
			}
		}
	}

	/** @return list<int> The next posts of a type, whatever their status. */
	public function post_ids( string $type, int $after, int $limit ): array {
		global $wpdb;

		// CONCAT() keeps the database on the primary key; by the type's index it would sort all posts for each batch.
		return array_map( 'intval', Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM {$wpdb->posts} WHERE ID > %d AND CONCAT(post_type, '') = %s ORDER BY ID LIMIT %d", $after, $type, $limit ) ) ) );
	}

	public function post_count(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->posts} WHERE post_type IN ('of_room', 'of_thread', 'of_reply')" ) );
	}

	/** @return list<int> A thread's replies, in any state. */
	public function reply_ids( int $thread_id ): array {
		global $wpdb;

		return array_map( 'intval', Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT reply_id FROM {$wpdb->of_reply_lookup} WHERE thread_id = %d ORDER BY created_at, reply_id", $thread_id ) ) ) );
	}

	/** @return list<int> A thread's replies that have a meta key set. */
	public function reply_ids_with( int $thread_id, string $meta_key ): array {
		global $wpdb;

		return array_map( 'intval', Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT r.reply_id FROM {$wpdb->of_reply_lookup} r JOIN {$wpdb->postmeta} m ON m.post_id = r.reply_id AND m.meta_key = %s AND m.meta_value <> '0' WHERE r.thread_id = %d ORDER BY r.reply_id", $meta_key, $thread_id ) ) ) );
	}
}
