<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type ConfigValueInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ConfigValueShape from \OMobile\Runtime\Shapes
 */
final class RemoteConfigStore {
	/** @return list<ConfigValueShape> */
	public function all(): array {
		global $wpdb;

		return array_map( static fn( array $row): array => TypedValue::shape( $row['config_key'], $row ), Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_remote_config} ORDER BY config_key", ARRAY_A ) ) );
	}

	/** @return ConfigValueShape|null */
	public function find( string $key ): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_remote_config} WHERE config_key = %s", $key ), ARRAY_A ) );

		return $row ? TypedValue::shape( $key, $row ) : null;
	}

	/** @param ConfigValueInput $entry */
	public function save( array $entry ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->omobile_remote_config} (config_key, type, value, description, created_at, updated_at) VALUES (%s, %s, %s, %s, %s, %s)
			ON DUPLICATE KEY UPDATE type = VALUES(type), value = VALUES(value), description = VALUES(description), is_demo = 0, updated_at = VALUES(updated_at)",
					array( $entry['key'], $entry['type'], TypedValue::encode( $entry['value'] ), $entry['description'], Time::sql(), Time::sql() )
				)
			)
		);
	}

	public function delete( string $key ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->omobile_remote_config, array( 'config_key' => $key ) ) );
	}
}
