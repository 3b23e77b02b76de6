<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type FlagInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagShape from \OMobile\Runtime\Shapes
 */
final class FlagStore {
	/** @return list<FlagShape> */
	public function all(): array {
		global $wpdb;

		return array_map( array( self::class, 'shape' ), Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_flags} ORDER BY flag_key", ARRAY_A ) ) );
	}

	/** @return FlagShape|null */
	public function find( string $key ): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_flags} WHERE flag_key = %s", $key ), ARRAY_A ) );

		return $row ? self::shape( $row ) : null;
	}

	/** @param FlagInput $flag */
	public function save( array $flag ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->omobile_flags} (flag_key, type, value, off_value, description, enabled, rollout_pct, segment_id, created_at, updated_at) VALUES (%s, %s, %s, %s, %s, %d, %d, %d, %s, %s)
			ON DUPLICATE KEY UPDATE type = VALUES(type), value = VALUES(value), off_value = VALUES(off_value), description = VALUES(description), enabled = VALUES(enabled), rollout_pct = VALUES(rollout_pct), segment_id = VALUES(segment_id), is_demo = 0, updated_at = VALUES(updated_at)",
					array( $flag['key'], $flag['type'], TypedValue::encode( $flag['value'] ), TypedValue::encode( $flag['off_value'] ), $flag['description'], (int) $flag['enabled'], $flag['rollout_pct'], (int) $flag['segment_id'], Time::sql(), Time::sql() )
				)
			)
		);
	}

	/** @param array{enabled?: bool, rollout_pct?: int} $changes */
	public function adjust( string $key, array $changes ): void {
		global $wpdb;

		Db::changed( $wpdb->update( $wpdb->omobile_flags, array_map( 'intval', $changes ) + array( 'updated_at' => Time::sql() ), array( 'flag_key' => $key ) ) );
	}

	public function delete( string $key ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->omobile_flags, array( 'flag_key' => $key ) ) );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return FlagShape
	 */
	private static function shape( array $row ): array {
		return TypedValue::shape( $row['flag_key'], $row ) + array(
			'off_value'   => 'boolean' === $row['type'] ? false : json_decode( (string) $row['off_value'] ),
			'enabled'     => (bool) $row['enabled'],
			'rollout_pct' => (int) $row['rollout_pct'],
			'segment_id'  => $row['segment_id'] ? (int) $row['segment_id'] : null,
		);
	}
}
