<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Runtime\Db;

/**
 * The views of a shadow-banned member, which count in their own eyes only.
 *
 * @internal
 */
final class ShadowViewStore {
	public function add( int $user_id, int $thread_id ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->of_shadow_views} (user_id, thread_id, views)
					VALUES (%d, %d, 1)
					ON DUPLICATE KEY UPDATE views = views + 1",
					$user_id,
					$thread_id
				)
			)
		);
	}
}
