<?php

declare( strict_types=1 );

namespace OForum\Tasks;

use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers and fixed words.

/**
 * @internal
 */
final class TaskStore {
	/** A task that is already under way starts over. */
	public function add( string $kind, int $object_id, int $delay_seconds = 0 ): void {
		global $wpdb;

		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_tasks} (kind, object_id, progress, updated_at) VALUES (%s, %d, 0, %s) ON DUPLICATE KEY UPDATE progress = 0", $kind, $object_id, Time::sql( time() + $delay_seconds ) ) ) );
	}

	/**
	 * The task that has waited longest.
	 *
	 * @param list<literal-string> $kinds  A newer version on another host may queue others.
	 * @param list<int>            $except
	 * @return array<string, mixed>|null
	 */
	public function next( array $kinds, array $except ): ?array {
		global $wpdb;

		$known   = implode( "', '", $kinds );
		$skipped = Sql::ids( array( 0, ...$except ) );

		return Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->of_tasks} WHERE kind IN ('{$known}') AND id NOT IN ({$skipped}) AND updated_at <= %s ORDER BY updated_at, id LIMIT 1", Time::sql() ), ARRAY_A ) );
	}

	/** Null ends the task. */
	public function advance( string $kind, int $object_id, ?int $progress ): void {
		global $wpdb;

		Db::changed(
			null === $progress
				? $wpdb->delete( $wpdb->of_tasks, compact( 'kind', 'object_id' ) )
				: $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_tasks} SET progress = %d, updated_at = %s WHERE kind = %s AND object_id = %d", $progress, Time::sql(), $kind, $object_id ) )
		);
	}

	public function count( string $kind = '' ): int {
		global $wpdb;

		$where = Sql::each( array( 'kind = %s' => $kind ) );

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_tasks} WHERE 1 = 1 {$where}" ) );
	}

	public function idle_since(): ?string {
		global $wpdb;

		return Db::value( $wpdb->get_var( "SELECT MIN(updated_at) FROM {$wpdb->of_tasks}" ) );
	}
}
