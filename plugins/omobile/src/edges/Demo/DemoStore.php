<?php

declare( strict_types=1 );

namespace OMobile\Demo;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared, WordPress.DB.PreparedSQLPlaceholders -- Only this feature's own table and column names are put in.

/**
 * @internal
 * @phpstan-import-type DemoCountsShape from \OMobile\Runtime\Shapes
 */
final class DemoStore {
	/** The other features clear their own. */
	private const SEEDED = array( 'omobile_devices', 'omobile_flags', 'omobile_remote_config', 'omobile_announcements', 'omobile_app_versions' );

	/**
	 * A row whose key is taken is left out.
	 *
	 * @param value-of<self::SEEDED>          $table
	 * @param list<array<string, string|int>> $rows
	 */
	public function add( string $table, array $rows ): void {
		global $wpdb;

		$marks = array_fill_keys( 'omobile_devices' === $table ? array() : array( 'created_at', 'updated_at' ), Time::sql() ) + array( 'is_demo' => 1 );
		foreach ( $rows as $row ) {
			$row    += $marks;
			$columns = implode( ', ', array_keys( $row ) );
			$values  = implode( ', ', array_fill( 0, count( $row ), '%s' ) );
			Db::changed( $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->prefix}{$table} ({$columns}) VALUES ({$values})", array_values( $row ) ) ) );
		}
	}

	public function clear(): void {
		global $wpdb;

		foreach ( self::SEEDED as $table ) {
			Db::changed( $wpdb->delete( $wpdb->prefix . $table, array( 'is_demo' => 1 ) ) );
		}
	}

	/** @return DemoCountsShape */
	public function counts(): array {
		return array(
			'devices'       => self::count( 'omobile_devices' ),
			'flags'         => self::count( 'omobile_flags' ),
			'remote_config' => self::count( 'omobile_remote_config' ),
			'announcements' => self::count( 'omobile_announcements' ),
			'version_rules' => self::count( 'omobile_app_versions' ),
			'api_log'       => self::count( 'omobile_api_log' ),
			'crashes'       => self::count( 'omobile_crashes' ),
			'sessions'      => self::count( 'omobile_sessions' ),
			'events'        => self::count( 'omobile_telemetry' ),
		);
	}

	private static function count( string $table ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->prefix}{$table} WHERE is_demo = 1" ) );
	}
}
