<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Runtime\Db;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type AuditEntryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListAuditInput from \OMobile\Runtime\Shapes
 */
final class AuditStore {
	private const PRUNE_BATCH = 1000;

	/** @param array<string, mixed> $entry */
	public function add( array $entry ): void {
		global $wpdb;

		// Without a format, core takes any column named object_id for a number.
		Db::changed( $wpdb->insert( $wpdb->omobile_audit, $entry + array( 'created_at' => Time::sql() ), '%s' ) );
	}

	/**
	 * @param ListAuditInput $filter
	 * @return array{list<AuditEntryShape>, int} The page and the total.
	 */
	public function page( array $filter ): array {
		global $wpdb;

		$conditions = array( '1 = 1' );
		foreach ( array_diff( $filter, array( '' ) ) as $name => $value ) {
			$like         = '%' . $wpdb->esc_like( (string) $value ) . '%';
			$conditions[] = match ($name) {
				'search' => $wpdb->prepare( '(object_id LIKE %s OR actor_name LIKE %s OR action LIKE %s)', $like, $like, $like ),
				'action' => $wpdb->prepare( 'action = %s', $value ),
				'object_type' => $wpdb->prepare( 'object_type = %s', $value ),
				'object_id' => $wpdb->prepare( 'object_id = %s', $value ),
				'actor_type' => $wpdb->prepare( 'actor_type = %s', $value ),
				'actor_id' => $wpdb->prepare( 'actor_id = %d', $value ),
				'since' => $wpdb->prepare( 'created_at >= %s', $value ),
				'until' => $wpdb->prepare( 'created_at <= %s', $value ),
				'page', 'per_page' => null,
			};
		}
		$where = implode( ' AND ', array_filter( $conditions ) );

		// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each condition is prepared above.
		$rows  = Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_audit} WHERE {$where} ORDER BY id DESC LIMIT %d OFFSET %d", $filter['per_page'], ( $filter['page'] - 1 ) * $filter['per_page'] ), ARRAY_A ) );
		$total = (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_audit} WHERE {$where}" ) );
		// phpcs:enable

		return array( array_map( array( self::class, 'shape' ), $rows ), $total );
	}

	/** @return list<AuditEntryShape> Oldest first. */
	public function due_for_mail( int $limit ): array {
		global $wpdb;

		$rows = $wpdb->get_results( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_audit} WHERE mail_due = 1 ORDER BY id LIMIT %d", $limit ), ARRAY_A );

		return array_map( array( self::class, 'shape' ), Db::rows( $rows ) );
	}

	public function mark_mailed( int $id ): void {
		global $wpdb;

		Db::changed( $wpdb->update( $wpdb->omobile_audit, array( 'mail_due' => 0 ), array( 'id' => $id ) ) );
	}

	/** An entry stays until it is mailed, so that shortening the retention cannot hide itself. */
	public function prune( int $older_than, Deadline $deadline ): void {
		global $wpdb;

		do {
			$deleted = Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->omobile_audit} WHERE created_at < %s AND mail_due = 0 LIMIT %d", Time::sql( $older_than ), self::PRUNE_BATCH ) ) );
		} while ( self::PRUNE_BATCH === $deleted && ! $deadline->passed() );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return AuditEntryShape
	 */
	private static function shape( array $row ): array {
		return array(
			'id'          => (int) $row['id'],
			'actor_type'  => $row['actor_type'],
			'actor_id'    => (int) $row['actor_id'],
			'actor_name'  => $row['actor_name'],
			'ip_address'  => $row['ip_address'],
			'action'      => $row['action'],
			'object_type' => $row['object_type'],
			'object_id'   => $row['object_id'],
			'before'      => json_decode( $row['before_value'] ),
			'after'       => json_decode( $row['after_value'] ),
			'created_at'  => Time::iso( (string) $row['created_at'] ),
		);
	}
}
