<?php

declare( strict_types=1 );

namespace OForum\CoreGuard;

use OForum\Access\Viewer;
use OForum\Storage\PostTypes;
use OForum\Storage\Sql;

/**
 * The visibility rule for queries on core's posts table.
 *
 * @internal
 */
final class SeenPostStore {
	/**
	 * Whether a row is none of the forum's, or one that the viewer may see.
	 *
	 * @param literal-string|null $alias What the query calls the posts table, if not by its name.
	 */
	public static function sql( Viewer $viewer, ?string $alias = null ): string {
		global $wpdb;

		$posts   = $alias ?? $wpdb->posts;
		$types   = Sql::texts( PostTypes::ALL );
		$rooms   = Sql::ids( array_keys( $viewer->rooms ) );
		$threads = "SELECT 1 FROM {$wpdb->of_thread_lookup} t WHERE t.thread_id = {$posts}.ID AND {$viewer->thread_sql()}";
		$replies = "SELECT 1 FROM {$wpdb->of_reply_lookup} r JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id
			WHERE r.reply_id = {$posts}.ID AND {$viewer->post_sql( 'r' )} AND {$viewer->thread_sql()}";

		return "({$posts}.post_type NOT IN ({$types}) OR {$posts}.ID IN ({$rooms}) OR EXISTS ({$threads}) OR EXISTS ({$replies}))";
	}
}
