<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use OMobile\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL -- The statements are built from our own names and hashes, and quoted() prepares the values.

/** @internal */
final class KnownNameStore {
	/**
	 * One query for all kinds, since each batch of events asks.
	 *
	 * @param non-empty-array<string, non-empty-list<string>> $names By kind.
	 * @return array<string, list<string>> Those that are stored, by kind.
	 */
	public function find( array $names ): array {
		global $wpdb;

		$by_hash    = array();
		$conditions = array();
		foreach ( $names as $kind => $own ) {
			$hashes       = array_map( array( self::class, 'hash' ), $own );
			$by_hash     += array_combine( $hashes, $own );
			$conditions[] = "(kind = '{$kind}' AND name_hash IN ('" . implode( "', '", $hashes ) . "'))";
		}

		$found = array();
		$rows  = $wpdb->get_results( "SELECT kind, name_hash FROM {$wpdb->omobile_known_names} WHERE " . implode( ' OR ', $conditions ), ARRAY_A );
		foreach ( Db::rows( $rows ) as $row ) {
			$found[ (string) $row['kind'] ][] = $by_hash[ $row['name_hash'] ];
		}

		return $found;
	}

	/**
	 * Those of the names that one of these columns has.
	 *
	 * @param array<string, string>  $columns By table.
	 * @param non-empty-list<string> $names
	 * @return list<string>
	 */
	public function find_in_use( array $columns, array $names ): array {
		global $wpdb;

		$selects = array();
		foreach ( $columns as $table => $column ) {
			$selects[] = "SELECT DISTINCT {$column} FROM {$table} WHERE {$column} IN (" . self::quoted( $names ) . ') AND is_demo = 0';
		}

		return $selects ? Db::column( $wpdb->get_col( implode( ' UNION ALL ', $selects ) ) ) : array();
	}

	/**
	 * @param list<string> $names At least one.
	 * @return int How many were new.
	 */
	public function add( string $kind, array $names ): int {
		global $wpdb;

		$rows = implode( ', ', array_map( static fn( string $name ): string => $wpdb->prepare( '(%s, %s)', $kind, self::hash( $name ) ), $names ) );

		return Db::write( static fn() => $wpdb->query( "INSERT IGNORE INTO {$wpdb->omobile_known_names} (kind, name_hash) VALUES {$rows}" ) );
	}

	private static function hash( string $name ): string {
		return substr( hash( 'sha256', $name ), 0, 32 );
	}

	/** @param non-empty-list<string> $names */
	private static function quoted( array $names ): string {
		global $wpdb;

		return $wpdb->prepare( implode( ', ', array_fill( 0, count( $names ), '%s' ) ), $names );
	}
}
