<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Access\Viewer;
use OForum\Runtime\Db;

/** @internal */
final class AddressStore {
	public function has_tag( string $slug, Viewer $viewer ): bool {
		global $wpdb;

		$thread_id = $wpdb->get_var(
			// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.
			$wpdb->prepare(
				"SELECT t.thread_id FROM {$wpdb->of_thread_tags} g JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = g.thread_id
				WHERE g.slug = %s AND {$viewer->thread_sql()} LIMIT 1",
				$slug
			)
			// phpcs:enable
		);

		return null !== Db::value( $thread_id );
	}

	/** The visible reply that has so many before it, or 0. */
	public function reply_at( int $thread_id, int $offset ): int {
		global $wpdb;

		$found = $wpdb->get_var(
			$wpdb->prepare(
				"SELECT reply_id
				FROM {$wpdb->of_reply_lookup}
				WHERE thread_id = %d AND state = 'visible'
				ORDER BY created_at, reply_id LIMIT 1 OFFSET %d",
				$thread_id,
				$offset
			)
		);

		return (int) Db::value( $found );
	}
}
