<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Runtime\Tables\Clause;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL -- Each clause is prepared, or made of integers and fixed words.

/**
 * Finds uploads, a batch at a time and in the order of their keys.
 *
 * @internal
 * @phpstan-import-type Conditions from Clause
 */
final class UploadStore {
	/** With the text of its post, a row can have 250 kB. */
	private const BATCH = 50;

	private const EVERY_KEY = '';

	public function find( string $key ): ?Upload {
		return $this->many( array( $key ) )[ $key ] ?? null;
	}

	/**
	 * @param array<string> $keys
	 * @return array<string, Upload> By key.
	 */
	public function many( array $keys ): array {
		global $wpdb;

		$list = Sql::texts( $keys );
		$rows = $keys ? Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->of_images} WHERE image_key IN ({$list})", ARRAY_A ) ) : array();

		return array_column( array_map( static fn( array $row ): Upload => new Upload( $row ), $rows ), null, 'key' );
	}

	/**
	 * @param Conditions $where
	 * @return iterable<Upload>
	 */
	public function each( array $where, string $after = self::EVERY_KEY ): iterable {
		global $wpdb;

		foreach ( self::walk( "SELECT * FROM {$wpdb->of_images} u WHERE " . Clause::where( $where ), $after ) as $row ) {
			yield new Upload( $row );
		}
	}

	/**
	 * The uploads in the folder that belong to these posts, or to the replies of those that are threads.
	 *
	 * @param list<int> $post_ids
	 * @return list<string>
	 */
	public function keys_under( array $post_ids ): array {
		global $wpdb;

		$ids = Sql::ids( $post_ids );

		return Db::column(
			$wpdb->get_col(
				"SELECT image_key FROM {$wpdb->of_images} WHERE post_id IN ({$ids}) AND in_folder = 1
				UNION ALL
				SELECT u.image_key FROM {$wpdb->of_reply_lookup} r JOIN {$wpdb->of_images} u ON u.post_id = r.reply_id
				WHERE r.thread_id IN ({$ids}) AND u.in_folder = 1"
			)
		);
	}

	/**
	 * Uploads in the folder, each with whether a post that the viewer sees shows it.
	 *
	 * @param list<string>|null $keys Null for all.
	 * @return iterable<array{Upload, bool}>
	 */
	public function each_as_seen_by( Viewer $viewer, ?array $keys, string $after = self::EVERY_KEY ): iterable {
		$text   = 'CASE WHEN ' . self::is_seen_sql( $viewer ) . " THEN p.post_content ELSE '' END";
		$chosen = null === $keys ? '' : ' AND u.image_key IN (' . Sql::texts( $keys ) . ')';

		foreach ( self::walk( "SELECT u.*, {$text} AS seen_text " . self::with_posts_sql() . " WHERE u.in_folder = 1{$chosen}", $after ) as $row ) {
			$upload = new Upload( $row );

			yield array( $upload, $upload->is_shown_in( (string) $row['seen_text'] ) );
		}
	}

	/** @return iterable<Upload> Those in the folder whose post the viewer does not see. */
	public function each_hidden_from( Viewer $viewer ): iterable {
		$is_hidden = 'CASE WHEN ' . self::is_seen_sql( $viewer ) . ' THEN 0 ELSE 1 END = 1';

		foreach ( self::walk( 'SELECT u.* ' . self::with_posts_sql() . " WHERE u.in_folder = 1 AND {$is_hidden}", self::EVERY_KEY ) as $row ) {
			yield new Upload( $row );
		}
	}

	/** @return array{count: int, bytes: int} */
	public function totals( bool $in_folder ): array {
		global $wpdb;

		$query = "SELECT COUNT(*) AS uploads, SUM(bytes) AS bytes FROM {$wpdb->of_images} WHERE in_folder = " . (int) $in_folder;
		$row   = Db::rows( $wpdb->get_results( $query, ARRAY_A ) )[0];

		return array(
			'count' => (int) $row['uploads'],
			'bytes' => (int) $row['bytes'],
		);
	}

	private static function with_posts_sql(): string {
		global $wpdb;

		return "FROM {$wpdb->of_images} u
			LEFT JOIN {$wpdb->posts} p ON p.ID = u.post_id
			LEFT JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = u.post_id
			LEFT JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = COALESCE(r.thread_id, u.post_id)";
	}

	private static function is_seen_sql( Viewer $viewer ): string {
		return "{$viewer->thread_sql()} AND (r.reply_id IS NULL OR {$viewer->post_sql( 'r' )})";
	}

	/**
	 * @param string $query It ends in its conditions, and calls the table `u`.
	 * @return iterable<array<string, mixed>>
	 */
	private static function walk( string $query, string $after ): iterable {
		global $wpdb;

		do {
			$next = ' AND u.image_key > ' . Clause::value( $after ) . ' ORDER BY u.image_key LIMIT ' . self::BATCH;
			$rows = Db::rows( $wpdb->get_results( $query . $next, ARRAY_A ) );
			foreach ( $rows as $row ) {
				$after = (string) $row['image_key'];

				yield $row;
			}
			$is_full = count( $rows ) === self::BATCH;
		} while ( $is_full );
	}
}
