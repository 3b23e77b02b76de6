<?php

declare( strict_types=1 );

namespace OForum\Storage;

use OForum\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The calling store has prepared each clause.

/** @internal */
final class PageStore {
	/**
	 * One page of a query, and how many rows there are on all pages.
	 *
	 * @param string $from From FROM to the end of WHERE.
	 * @return array{list<array<string, mixed>>, int}
	 */
	public static function rows_and_total( string $columns, string $from, string $order, int $page, int $per_page ): array {
		global $wpdb;

		$limit = Sql::page( $page, $per_page );
		$rows  = Db::rows( $wpdb->get_results( "SELECT {$columns} {$from} ORDER BY {$order} {$limit}", ARRAY_A ) );
		$total = Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) );

		return array( $rows, (int) $total );
	}
}
