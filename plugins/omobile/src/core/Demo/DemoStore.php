<?php

declare( strict_types=1 );

namespace OMobile\Demo;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared, WordPress.DB.PreparedSQLPlaceholders -- Only the plugin's own names are put in.

/**
 * The demo rows of any table with the column `is_demo`. Tables are named without the site's prefix.
 *
 * @internal
 * @phpstan-type DemoRows list<array<string, string|int>>
 */
final class DemoStore {
	/**
	 * A row whose key is taken is left out.
	 *
	 * @param DemoRows     $rows
	 * @param list<string> $stamped The columns that get the present time.
	 */
	public function add( string $table, array $rows, array $stamped = array( 'created_at', 'updated_at' ) ): void {
		global $wpdb;

		foreach ( $rows as $row ) {
			$row    += array_fill_keys( $stamped, Time::sql() ) + array( 'is_demo' => 1 );
			$columns = implode( ', ', array_keys( $row ) );
			$marks   = implode( ', ', array_fill( 0, count( $row ), '%s' ) );
			Db::changed(
				$wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->prefix}{$table} ({$columns}) VALUES ({$marks})", array_values( $row ) ) )
			);
		}
	}

	public function clear( string $table ): void {
		global $wpdb;

		Db::write( static fn() => $wpdb->delete( $wpdb->prefix . $table, array( 'is_demo' => 1 ) ) );
	}

	public function count( string $table ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->prefix}{$table} WHERE is_demo = 1" ) );
	}
}
