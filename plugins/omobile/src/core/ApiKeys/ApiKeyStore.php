<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type ApiKeyShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type NewKey from NewKeyLimits
 */
final class ApiKeyStore {
	/** @param NewKey $input */
	public function add( string $key, string $prefix, array $input ): void {
		global $wpdb;

		Db::changed(
			$wpdb->insert(
				$wpdb->omobile_api_keys,
				array(
					'prefix'       => $prefix,
					'key_hash'     => hash( 'sha256', $key ),
					'ip_whitelist' => implode( "\n", array_unique( $input['ip_whitelist'] ) ),
					'created_at'   => Time::sql(),
				) + $input
			)
		);
	}

	/** @return list<ApiKeyShape> */
	public function all(): array {
		global $wpdb;

		return array_map( array( self::class, 'shape' ), Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_api_keys} ORDER BY id DESC", ARRAY_A ) ) );
	}

	/** @return ApiKeyShape|null */
	public function find( int $id ): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_api_keys} WHERE id = %d", $id ), ARRAY_A ) );

		return $row ? self::shape( $row ) : null;
	}

	/** @return ApiKeyShape|null */
	public function find_by_key( string $key ): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_api_keys} WHERE key_hash = %s", hash( 'sha256', $key ) ), ARRAY_A ) );

		return $row ? self::shape( $row ) : null;
	}

	/** @return list<int> The keys that this one made itself. */
	public function child_ids( int $id ): array {
		global $wpdb;

		$ids = $wpdb->get_col( $wpdb->prepare( "SELECT id FROM {$wpdb->omobile_api_keys} WHERE parent_id = %d", $id ) );

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** @param 'last_used_at'|'revoked_at' $column */
	public function stamp( int $id, string $column ): void {
		global $wpdb;

		Db::changed( $wpdb->update( $wpdb->omobile_api_keys, array( $column => Time::sql() ), array( 'id' => $id ) ) );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return ApiKeyShape
	 */
	private static function shape( array $row ): array {
		$status = match (true) {
			null !== $row['revoked_at'] => 'revoked',
			null !== $row['expires_at'] && $row['expires_at'] <= Time::sql() => 'expired',
			default => 'active',
		};

		return array(
			'id'           => (int) $row['id'],
			'name'         => $row['name'],
			'prefix'       => $row['prefix'],
			'scope'        => $row['scope'],
			'status'       => $status,
			'rate_limit'   => (int) $row['rate_limit'],
			'ip_whitelist' => array_values( wp_parse_list( (string) $row['ip_whitelist'] ) ),
			'parent_id'    => $row['parent_id'] ? (int) $row['parent_id'] : null,
			'created_at'   => Time::iso( (string) $row['created_at'] ),
			'expires_at'   => Time::iso( $row['expires_at'] ),
			'last_used_at' => Time::iso( $row['last_used_at'] ),
		);
	}
}
