<?php

declare( strict_types=1 );

namespace OMobile\Snapshots;

use OMobile\Runtime\Db;

/** @internal */
final class SnapshotStore {
	/** @return array<string, array<array<string, mixed>>> The flags and values in a snapshot. Objects inside a value stay objects. */
	public function state( int $id ): array {
		global $wpdb;

		$json  = Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT data FROM {$wpdb->omobile_snapshots} WHERE id = %d", $id ) ) );
		$kinds = get_object_vars( json_decode( (string) $json, false, 64, JSON_THROW_ON_ERROR ) );

		return array_map( static fn( array $items ): array => array_map( 'get_object_vars', $items ), $kinds );
	}
}
