<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Runtime\Db;
use OMobile\Runtime\Lifecycle\SchemaStore;
use OMobile\Runtime\Manifest;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Only the plugin's own names and conditions are put in.

/**
 * @internal
 * @phpstan-import-type TableSizeShape from \OMobile\Runtime\Shapes
 */
final class DiagnosticStore {
	/** Counting reads every row, so a larger table gets the database's estimate. */
	private const COUNTED_ROWS = 100000;

	public function __construct( private SchemaStore $schema ) {}

	/** @return list<TableSizeShape> */
	public function tables(): array {
		global $wpdb;

		$ours     = $wpdb->esc_like( "{$wpdb->prefix}omobile_" ) . '%';
		$statuses = array_column( Db::rows( $wpdb->get_results( $wpdb->prepare( 'SHOW TABLE STATUS LIKE %s', $ours ), ARRAY_A ) ), null, 'Name' );
		$tables   = array();

		foreach ( Manifest::get( 'tables' ) as $short_name ) {
			$name    = $wpdb->prefix . $short_name;
			$status  = $statuses[ $name ] ?? $statuses[ strtolower( $name ) ] ?? array();
			$missing = $this->schema->missing_from( $short_name );
			$rows    = $missing ? 0 : self::count_up_to_limit( $name );
			$bytes   = (int) ( $status['Data_length'] ?? 0 ) + (int) ( $status['Index_length'] ?? 0 );

			$tables[] = array(
				'name'    => $name,
				'rows'    => $missing || self::COUNTED_ROWS === $rows ? max( $rows, (int) ( $status['Rows'] ?? 0 ) ) : $rows,
				'bytes'   => $bytes ? $bytes : null,
				'missing' => $missing,
			);
		}

		return $tables;
	}

	private static function count_up_to_limit( string $table ): int {
		global $wpdb;

		$count = $wpdb->get_var( $wpdb->prepare( "SELECT COUNT(*) FROM (SELECT 1 AS one FROM `{$table}` LIMIT %d) AS counted", self::COUNTED_ROWS ) );

		return (int) Db::value( $count );
	}
}
