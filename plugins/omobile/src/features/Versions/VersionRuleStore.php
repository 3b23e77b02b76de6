<?php

declare( strict_types=1 );

namespace OMobile\Versions;

use OMobile\Devices\Version;
use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type VersionRuleInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionRuleShape from \OMobile\Runtime\Shapes
 */
final class VersionRuleStore {
	/**
	 * Highest version first.
	 *
	 * @return list<VersionRuleShape>
	 */
	public function all(): array {
		global $wpdb;

		return array_map(
			static fn( array $row): array => array(
				'id'           => (int) $row['id'],
				'version'      => $row['version'],
				'platform'     => $row['platform'],
				'status'       => $row['status'],
				'force_update' => (bool) $row['force_update'],
				'min_required' => $row['min_required'],
				'message'      => $row['message'],
				'store_url'    => $row['store_url'],
				'is_demo'      => (bool) $row['is_demo'],
				'updated_at'   => Time::iso( (string) $row['updated_at'] ),
			),
			Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_app_versions} ORDER BY version_key DESC, platform", ARRAY_A ) )
		);
	}

	/** @param VersionRuleInput $rule */
	public function save( array $rule ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->omobile_app_versions} (platform, version_key, version, status, force_update, min_required, message, store_url, created_at, updated_at) VALUES (%s, %s, %s, %s, %d, %s, %s, %s, %s, %s)
			ON DUPLICATE KEY UPDATE version = VALUES(version), status = VALUES(status), force_update = VALUES(force_update), min_required = VALUES(min_required), message = VALUES(message), store_url = VALUES(store_url), is_demo = 0, updated_at = VALUES(updated_at)",
					array( $rule['platform'], Version::key( $rule['version'] ), $rule['version'], $rule['status'], (int) $rule['force_update'], $rule['min_required'], $rule['message'], $rule['store_url'], Time::sql(), Time::sql() )
				)
			)
		);
	}

	public function delete( int $id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->omobile_app_versions, array( 'id' => $id ) ) );
	}
}
