<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Runtime\Db;

/** @internal */
final class SlugStore {
	/** @return array<int, string> The slug of each thread that shares it with an older thread. */
	public function later_twins(): array {
		global $wpdb;

		$rows = Db::rows(
			$wpdb->get_results(
				"SELECT DISTINCT later.ID, later.post_name FROM {$wpdb->posts} later
				JOIN {$wpdb->posts} older ON older.post_name = later.post_name AND older.ID < later.ID AND older.post_type = 'of_thread'
				WHERE later.post_type = 'of_thread' AND later.post_name <> '' ORDER BY later.ID",
				ARRAY_A
			)
		);

		return array_column( $rows, 'post_name', 'ID' );
	}

	public function rename( int $id, string $slug ): void {
		global $wpdb;

		Db::changed( $wpdb->update( $wpdb->posts, array( 'post_name' => $slug ), array( 'ID' => $id ) ) );
		clean_post_cache( $id );
	}
}
