<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;
use OForum\Storage\PageStore;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class LogStore {
	/**
	 * @param Viewer|null $viewer Null to include every room.
	 * @return array{list<array<string, mixed>>, int}
	 */
	public function page( ?Viewer $viewer, int $member_id, int $page, int $per_page ): array {
		global $wpdb;

		// What was done to members and addresses has no room.
		$is_seen = match ( true ) {
			! $viewer => '1 = 1',
			$viewer->is_moderator => "(l.room_id = 0 OR {$viewer->moderated_sql( 'l' )})",
			default => $viewer->moderated_sql( 'l' ),
		};
		$only = Sql::each( array( 'l.member_id = %d' => $member_id ) );

		return PageStore::rows_and_total( 'l.*', "FROM {$wpdb->of_mod_log} l WHERE {$is_seen} {$only}", 'l.id DESC', $page, $per_page );
	}
}
