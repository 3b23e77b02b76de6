<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Runtime\Db;
use OMobile\Runtime\Tables\Clause;
use OMobile\Tables\AuditTable;

// phpcs:disable WordPress.DB.PreparedSQL -- Each condition is prepared before it is joined.

/**
 * @internal
 * @phpstan-import-type AuditEntryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListAuditInput from \OMobile\Runtime\Shapes
 */
final class AuditStore {
	/**
	 * @param ListAuditInput $filter
	 * @return array{list<AuditEntryShape>, int} The page and the total.
	 */
	public function page( array $filter ): array {
		global $wpdb;

		$conditions = array( '1 = 1' );
		foreach ( array_diff( $filter, array( '' ) ) as $name => $value ) {
			$like         = '%' . $wpdb->esc_like( (string) $value ) . '%';
			$conditions[] = match ( $name ) {
				'search' => $wpdb->prepare( '(object_id LIKE %s OR actor_name LIKE %s OR action LIKE %s)', $like, $like, $like ),
				'since' => $wpdb->prepare( 'created_at >= %s', $value ),
				'until' => $wpdb->prepare( 'created_at <= %s', $value ),
				'action', 'object_type', 'object_id', 'actor_type', 'actor_id' => Clause::where( array( $name => $value ) ),
				'page', 'per_page' => null,
			};
		}
		$where  = implode( ' AND ', array_filter( $conditions ) );
		$offset = ( $filter['page'] - 1 ) * $filter['per_page'];

		return array(
			$this->select( "{$where} ORDER BY id DESC LIMIT {$filter['per_page']} OFFSET {$offset}" ),
			(int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_audit} WHERE {$where}" ) ),
		);
	}

	/** @return list<AuditEntryShape> Oldest first. */
	public function due_for_mail( int $limit ): array {
		return $this->select( "mail_due = 1 ORDER BY id LIMIT {$limit}" );
	}

	/**
	 * Takes personal data out of the entries about one type of object, and returns how many changed.
	 *
	 * @param array<string, string> $blanks    The new value of each column. An emptied state is `null`, as JSON.
	 * @param string                $condition Prepared.
	 */
	public function blank( string $object_type, array $blanks, string $condition ): int {
		global $wpdb;

		$changes = Clause::set( $blanks );
		$of_type = Clause::where( compact( 'object_type' ) );

		return Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_audit} SET {$changes} WHERE {$of_type} AND ({$condition})" ) );
	}

	/** @return list<AuditEntryShape> */
	private function select( string $where ): array {
		global $wpdb;

		$rows = Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_audit} WHERE {$where}", ARRAY_A ) );

		return array_map( array( AuditTable::class, 'from_row' ), $rows );
	}
}
