<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Db;
use OForum\Runtime\LetterCase;
use OForum\Runtime\Tables\Clause;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers and of prepared values.

/**
 * What each imported row became. Its primary key is what keeps a row from coming twice.
 *
 * @internal
 */
final class LedgerStore {
	/**
	 * Tells each record what is known of it.
	 *
	 * @param array<Record> $records Of one kind.
	 */
	public function recall( string $source, array $records ): void {
		global $wpdb;

		if ( ! $records ) {
			return;
		}
		$where = self::where( $source, $records );
		$known = array();
		$rows  = $wpdb->get_results( "SELECT source_id, user_id, post_id, run_id FROM {$wpdb->of_import_ledger} WHERE {$where}", ARRAY_A );
		foreach ( Db::rows( $rows ) as $row ) {
			$known[ "{$row['source_id']}:{$row['user_id']}" ] = $row;
		}
		foreach ( $records as $record ) {
			$record->post_id = (int) ( $known[ $record->key() ]['post_id'] ?? 0 );
			$record->run_id  = (int) ( $known[ $record->key() ]['run_id'] ?? 0 );
		}
	}

	/**
	 * Of two claims to a row, the first stands.
	 *
	 * @param array<Record> $records
	 * @param int           $run_id  Given when nothing is left to do for them.
	 */
	public function claim( string $source, array $records, int $run_id = 0 ): void {
		global $wpdb;

		$rows = array();
		foreach ( $records as $record ) {
			$name   = 'tag' === $record->kind ? $record->name : '';
			$ids    = array( $record->id, $record->user_id, $record->post_id, $record->thread_id );
			$rows[] = '(' . Clause::values( array( $source, $record->kind, ...$ids, $name, self::hash( $record->slug ), $run_id ) ) . ')';
		}
		if ( $rows ) {
			$values = implode( ',', $rows );
			Db::changed(
				$wpdb->query(
					"INSERT IGNORE INTO {$wpdb->of_import_ledger} (source, kind, source_id, user_id, post_id, thread_id, name, slug_hash, run_id)
					VALUES {$values}"
				)
			);
		}
	}

	/** @param array<ForumRecord|PostRecord> $records Of one kind. */
	public function finish( Run $run, array $records ): void {
		global $wpdb;

		if ( $records ) {
			$where = self::where( $run->source, $records );
			// Adding 0 keeps the database off the index of run_id.
			Db::changed( $wpdb->query( "UPDATE {$wpdb->of_import_ledger} SET run_id = {$run->id} WHERE {$where} AND run_id + 0 = 0" ) );
		}
	}

	public function forget( string $source, Record $record ): void {
		global $wpdb;

		$where = self::where( $source, array( $record ) );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_import_ledger} WHERE {$where} AND post_id = {$record->post_id}" ) );
	}

	/**
	 * @param array<int> $source_ids
	 * @return array<int, int> Our post for each that has one.
	 */
	public function posts( string $source, string $kind, array $source_ids ): array {
		$records = array_map( static fn( int $id ): Record => new Record( $kind, $id ), array_unique( array_filter( $source_ids ) ) );
		$this->recall( $source, $records );

		return array_filter( array_column( $records, 'post_id', 'id' ) );
	}

	/** @return list<array<string, mixed>> What had this id or slug, oldest first. */
	public function named( string $source, Address $address ): array {
		global $wpdb;

		$kinds = Sql::texts( 'post' === $address->kind ? array( 'forum', 'topic', 'reply' ) : array( $address->kind ) );
		$match = is_int( $address->name ) ? "source_id = {$address->name}" : $wpdb->prepare( 'slug_hash = %s', self::hash( $address->name ) );

		if ( ! $address->name ) {
			return array();
		}

		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT kind, post_id, name FROM {$wpdb->of_import_ledger}
				WHERE source = %s AND kind IN ({$kinds}) AND {$match} ORDER BY post_id LIMIT 10",
				$source
			),
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/** @return list<int> The next threads that a run started or added to. */
	public function threads_of( Run $run, int $after, int $limit ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT DISTINCT thread_id
				FROM {$wpdb->of_import_ledger}
				WHERE run_id = %d AND thread_id > %d
				ORDER BY thread_id LIMIT %d",
				array( $run->id, $after, $limit )
			)
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** @param non-empty-array<Record> $records Of one kind. */
	private static function where( string $source, array $records ): string {
		global $wpdb;

		$ids   = Sql::ids( array_unique( array_column( $records, 'id' ) ) );
		$users = Sql::ids( array_unique( array_column( $records, 'user_id' ) ) );

		return $wpdb->prepare( "source = %s AND kind = %s AND source_id IN ({$ids}) AND user_id IN ({$users})", $source, reset( $records )->kind );
	}

	/** A slug can be too long for an index, and is sent with or without its percent signs. */
	private static function hash( string $slug ): string {
		return '' === $slug ? '' : md5( LetterCase::lower( rawurldecode( $slug ) ) );
	}
}
