<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers and of prepared values.

/**
 * Reads bbPress's rows with SQL, so that it makes no difference whether bbPress is active. Where a query
 * walks a table, CONCAT() keeps it on the primary key: by another index, each batch would sort all rows.
 *
 * @internal
 */
final class SourceStore {
	/** Of text in one batch, so that long posts stay within memory and max_allowed_packet. */
	private const BATCH_BYTES = 400000;

	/** A reply nearly always answers an earlier one, which is known by the time that it is read. */
	private const POST_LINKS = "(
		CONCAT(meta_key, '') IN ('_bbp_subscription', '_bbp_favorite', '_bbp_moderator_id')
		OR (CONCAT(meta_key, '') = '_bbp_reply_to' AND meta_value + 0 > post_id)
	)";

	/** @return array<string, int> By post type. */
	public function count_posts(): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			"SELECT post_type, COUNT(*) AS total
			FROM {$wpdb->posts}
			WHERE post_type IN ('forum', 'topic', 'reply')
			GROUP BY post_type",
			ARRAY_A
		);

		return array_map( 'intval', array_column( Db::rows( $rows ), 'total', 'post_type' ) );
	}

	public function count_links(): int {
		global $wpdb;

		$posts = self::POST_LINKS;
		$users = self::user_links();

		$total = $wpdb->get_var(
			"SELECT (SELECT COUNT(*) FROM {$wpdb->postmeta} WHERE {$posts})
			+ (SELECT COUNT(*) FROM {$wpdb->usermeta} WHERE {$users})
			+ (SELECT COUNT(*) FROM {$wpdb->term_taxonomy} WHERE taxonomy = 'topic-tag') AS total"
		);

		return (int) Db::value( $total );
	}

	/** @return array<int, array<string, mixed>> Every forum, without its text. */
	public function forums(): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			"SELECT ID, post_parent, post_status, post_password, post_name
			FROM {$wpdb->posts}
			WHERE post_type = 'forum'
			ORDER BY ID",
			ARRAY_A
		);

		return array_column( Db::rows( $rows ), null, 'ID' );
	}

	/** @return list<int> */
	public function next_ids( string $type, int $after, int $limit ): array {
		global $wpdb;

		$ids   = array();
		$bytes = 0;
		$rows  = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT ID, LENGTH(post_content) AS bytes FROM {$wpdb->posts} WHERE ID > %d AND CONCAT(post_type, '') = %s ORDER BY ID LIMIT %d",
				array( $after, $type, $limit )
			),
			ARRAY_A
		);

		foreach ( Db::rows( $rows ) as $row ) {
			$bytes += (int) $row['bytes'];
			if ( $ids && $bytes > self::BATCH_BYTES ) {
				break;
			}
			$ids[] = (int) $row['ID'];
		}

		return $ids;
	}

	/**
	 * @param array<int> $post_ids
	 * @return array<int, array<string, mixed>>
	 */
	public function posts( array $post_ids, bool $with_text ): array {
		global $wpdb;

		$ids  = Sql::ids( array_unique( $post_ids ) );
		$text = $with_text ? ', post_title, post_content' : '';

		$rows = $wpdb->get_results(
			"SELECT ID, post_type, post_status, post_password, post_parent, post_author, post_name, post_date, post_date_gmt, menu_order {$text}
			FROM {$wpdb->posts}
			WHERE ID IN ({$ids})
			ORDER BY ID",
			ARRAY_A
		);

		return array_column( Db::rows( $rows ), null, 'ID' );
	}

	/**
	 * @param array<int>    $post_ids
	 * @param list<string> $keys
	 * @return array<int, array<string, non-empty-list<string>>> Values by post and key.
	 */
	public function meta( array $post_ids, array $keys ): array {
		global $wpdb;

		$ids   = Sql::ids( array_unique( $post_ids ) );
		$names = Sql::texts( $keys );
		$meta  = array();
		$rows  = $wpdb->get_results(
			"SELECT post_id, meta_key, meta_value FROM {$wpdb->postmeta}
			WHERE post_id IN ({$ids}) AND CONCAT(meta_key, '') IN ({$names})
			ORDER BY post_id, meta_id",
			ARRAY_A
		);

		foreach ( Db::rows( $rows ) as $row ) {
			$meta[ (int) $row['post_id'] ][ (string) $row['meta_key'] ][] = (string) $row['meta_value'];
		}

		return $meta;
	}

	/**
	 * @param array<int> $user_ids
	 * @return array<int, string> For each user who exists, their roles on this site as stored.
	 */
	public function users( array $user_ids ): array {
		global $wpdb;

		$ids = Sql::ids( array_unique( $user_ids ) );

		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT u.ID, m.meta_value
				FROM {$wpdb->users} u
				LEFT JOIN {$wpdb->usermeta} m ON m.user_id = u.ID AND CONCAT(m.meta_key, '') = %s
				WHERE u.ID IN ({$ids})",
				"{$wpdb->prefix}capabilities"
			),
			ARRAY_A
		);

		return array_map( 'strval', array_column( Db::rows( $rows ), 'meta_value', 'ID' ) );
	}

	/**
	 * @param array<int> $topic_ids
	 * @return array<int, list<string>>
	 */
	public function tag_names( array $topic_ids ): array {
		global $wpdb;

		$ids   = Sql::ids( $topic_ids );
		$names = array();
		$rows  = $wpdb->get_results(
			"SELECT r.object_id, t.name FROM {$wpdb->term_relationships} r
			JOIN {$wpdb->term_taxonomy} x ON x.term_taxonomy_id = r.term_taxonomy_id
			JOIN {$wpdb->terms} t ON t.term_id = x.term_id
			WHERE r.object_id IN ({$ids}) AND x.taxonomy = 'topic-tag'
			ORDER BY t.name",
			ARRAY_A
		);

		foreach ( Db::rows( $rows ) as $row ) {
			$names[ (int) $row['object_id'] ][] = (string) $row['name'];
		}

		return $names;
	}

	/** @return list<array<string, mixed>> */
	public function tags( int $after, int $limit ): array {
		global $wpdb;

		$statuses = Sql::texts( Statuses::IMPORTED );

		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT x.term_taxonomy_id AS id, t.name, t.slug, (SELECT COUNT(*) FROM {$wpdb->term_relationships} r
				JOIN {$wpdb->posts} p ON p.ID = r.object_id
				WHERE r.term_taxonomy_id = x.term_taxonomy_id AND p.post_type = 'topic'
				AND p.post_status IN ({$statuses})) AS topics
				FROM {$wpdb->term_taxonomy} x
				JOIN {$wpdb->terms} t ON t.term_id = x.term_id
				WHERE x.taxonomy = 'topic-tag' AND x.term_taxonomy_id > %d
				ORDER BY x.term_taxonomy_id LIMIT %d",
				$after,
				$limit
			),
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/** @return list<array<string, mixed>> */
	public function post_links( int $after, int $limit ): array {
		global $wpdb;

		$links = self::POST_LINKS;

		$rows = $wpdb->get_results(
			"SELECT meta_id AS id, post_id, meta_key, meta_value
			FROM {$wpdb->postmeta}
			WHERE meta_id > {$after} AND {$links}
			ORDER BY meta_id LIMIT {$limit}",
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/** @return list<array<string, mixed>> */
	public function user_rows( int $after, int $limit ): array {
		global $wpdb;

		$links = self::user_links();

		$rows = $wpdb->get_results(
			"SELECT umeta_id AS id, user_id, meta_key, meta_value
			FROM {$wpdb->usermeta}
			WHERE umeta_id > {$after} AND {$links}
			ORDER BY umeta_id LIMIT {$limit}",
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/**
	 * @param array<int> $post_ids
	 * @param array<int> $user_ids
	 * @return list<string> Each as `key:post:user`.
	 */
	public function converted_links( array $post_ids, array $user_ids ): array {
		global $wpdb;

		$ids   = Sql::ids( array_unique( $post_ids ) );
		$users = Sql::texts( array_map( 'strval', array_unique( $user_ids ) ) );

		$rows = $wpdb->get_results(
			"SELECT meta_key, post_id, meta_value
			FROM {$wpdb->postmeta}
			WHERE post_id IN ({$ids}) AND CONCAT(meta_key, '') IN ('_bbp_subscription', '_bbp_favorite')
			AND meta_value IN ({$users})",
			ARRAY_A
		);

		return array_map( static fn( array $row ): string => implode( ':', $row ), Db::rows( $rows ) );
	}

	private static function user_links(): string {
		global $wpdb;

		$lists = Sql::texts( array( "{$wpdb->prefix}_bbp_subscriptions", "{$wpdb->prefix}_bbp_forum_subscriptions", "{$wpdb->prefix}_bbp_favorites" ) );

		$roles = $wpdb->prepare(
			"CONCAT(meta_key, '') = %s AND (meta_value LIKE %s OR meta_value LIKE %s OR meta_value LIKE %s)",
			array( "{$wpdb->prefix}capabilities", '%keymaster%', '%moderator%', '%blocked%' )
		);

		return "(CONCAT(meta_key, '') IN ({$lists}) OR ({$roles}))";
	}
}
