<?php

declare( strict_types=1 );

namespace OForum\Storage;

/**
 * Pieces of SQL that stores have in common. Each is safe to interpolate.
 *
 * @internal
 */
final class Sql {
	/** @param array<int|string> $ids */
	public static function ids( array $ids ): string {
		return $ids ? implode( ',', array_map( 'intval', $ids ) ) : 'NULL';
	}

	/** @param array<string> $texts */
	public static function texts( array $texts ): string {
		global $wpdb;

		return $texts ? implode( ',', array_map( static fn( string $text ): string => $wpdb->prepare( '%s', $text ), $texts ) ) : 'NULL';
	}

	public static function page( int $page, int $per_page ): string {
		return "LIMIT {$per_page} OFFSET " . ( $page - 1 ) * $per_page;
	}

	/**
	 * ` AND condition` for each value that is given.
	 *
	 * @param array<literal-string, int|string> $conditions Values by a condition with one placeholder.
	 */
	public static function each( array $conditions ): string {
		global $wpdb;

		$sql = '';
		foreach ( array_filter( $conditions ) as $condition => $value ) {
			// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- The condition is a literal of the calling store.
			$sql .= ' AND ' . $wpdb->prepare( $condition, $value );
		}

		return $sql;
	}
}
