<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.

/**
 * A support desk's counts and latest thread, for someone who sees only their own threads there.
 *
 * @internal
 */
final class DeskStore {
	/**
	 * @param array<int, array<string, mixed>> $totals By room, as RoomStore::totals() gives them.
	 * @return array<int, array<string, mixed>>
	 */
	public static function narrow_rooms( array $totals, Viewer $viewer ): array {
		global $wpdb;

		$desks  = array_intersect_key( $totals, array_flip( $viewer->desk_ids() ) );
		$totals = array_diff_key( $totals, $desks );
		if ( ! $desks || ! $viewer->id ) {
			return $totals;
		}

		$threads = OwnViewStore::threads_sql( $viewer );
		$ids     = Sql::ids( array_keys( $desks ) );
		$rows    = $wpdb->get_results(
			"SELECT t.* FROM {$threads} t WHERE t.author_id = {$viewer->id} AND t.room_id IN ({$ids}) AND t.state IN ('visible', 'shadow')
			ORDER BY t.last_post_at, t.last_post_id",
			ARRAY_A
		);
		foreach ( Db::rows( $rows ) as $row ) {
			$room_id            = (int) $row['room_id'];
			$totals[ $room_id ] = array(
				'threads' => ( $totals[ $room_id ]['threads'] ?? 0 ) + 1,
				'replies' => ( $totals[ $room_id ]['replies'] ?? 0 ) + $row['reply_count'],
			) + $row;
		}

		return $totals;
	}
}
