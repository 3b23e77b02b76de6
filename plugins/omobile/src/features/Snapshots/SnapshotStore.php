<?php

declare( strict_types=1 );

namespace OMobile\Snapshots;

use OMobile\Config\TypedValue;
use OMobile\Runtime\Db;
use OMobile\Runtime\Time;
use OMobile\Runtime\TransactionStore;

/**
 * @internal
 * @phpstan-import-type SnapshotShape from \OMobile\Runtime\Shapes
 */
final class SnapshotStore {
	/** @param array<string, list<array<string, mixed>>> $state */
	public function add( string $label, array $state ): int {
		global $wpdb;

		$row = array(
			'label'        => $label,
			'data'         => TypedValue::encode( $state ),
			'flag_count'   => count( $state['flag'] ),
			'config_count' => count( $state['remote_config'] ),
			'created_at'   => Time::sql(),
		);
		Db::changed( $wpdb->insert( $wpdb->omobile_snapshots, $row ) );

		return (int) $wpdb->insert_id;
	}

	/** @return SnapshotShape|null */
	public function find( int $id ): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT id, label, flag_count, config_count, created_at FROM {$wpdb->omobile_snapshots} WHERE id = %d", $id ), ARRAY_A ) );

		return $row ? self::shape( $row ) : null;
	}

	/** @return list<SnapshotShape> */
	public function page( int $page, int $per_page ): array {
		global $wpdb;

		return array_map( array( self::class, 'shape' ), Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT id, label, flag_count, config_count, created_at FROM {$wpdb->omobile_snapshots} ORDER BY id DESC LIMIT %d OFFSET %d", $per_page, ( $page - 1 ) * $per_page ), ARRAY_A ) ) );
	}

	public function count(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_snapshots}" ) );
	}

	/** @return array<string, array<array<string, mixed>>> Objects inside a value stay objects. */
	public function state( int $id ): array {
		global $wpdb;

		$json = Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT data FROM {$wpdb->omobile_snapshots} WHERE id = %d", $id ) ) );

		return array_map( static fn( array $items ): array => array_map( 'get_object_vars', $items ), get_object_vars( json_decode( (string) $json, false, 64, JSON_THROW_ON_ERROR ) ) );
	}

	public function delete( int $id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->omobile_snapshots, array( 'id' => $id ) ) );
	}

	public function all_or_nothing( callable $writes ): void {
		TransactionStore::run( $writes );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return SnapshotShape
	 */
	private static function shape( array $row ): array {
		return array(
			'id'           => (int) $row['id'],
			'label'        => $row['label'],
			'flag_count'   => (int) $row['flag_count'],
			'config_count' => (int) $row['config_count'],
			'created_at'   => Time::iso( (string) $row['created_at'] ),
		);
	}
}
