<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Runtime\Db;
use OMobile\Tables\PushQueueTable;

/**
 * Counts a push's deliveries. A finished push keeps its counts, so that a list of campaigns does not count millions of rows.
 *
 * @internal
 * @phpstan-type Tally list<array<string, mixed>>
 */
final class TallyStore {
	public function __construct( private PushQueueTable $pushes ) {}

	/** @return Tally Rows of variant, driver, status, reason, total and opened. */
	public function of( int $push_id ): array {
		global $wpdb;

		$push = Db::row(
			$wpdb->get_row(
				$wpdb->prepare( "SELECT tally, revision, finished_at FROM {$wpdb->omobile_push_queue} WHERE id = %d", $push_id ),
				ARRAY_A
			)
		);
		$kept = json_decode( $push['tally'] ?? 'null', true );
		if ( $push && $kept && $kept['revision'] === $push['revision'] ) {
			return $kept['rows'];
		}

		$rows = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT variant, driver, status, reason, COUNT(*) AS total, COUNT(opened_at) AS opened
					FROM {$wpdb->omobile_push_deliveries} WHERE push_id = %d GROUP BY variant, driver, status, reason",
					$push_id
				),
				ARRAY_A
			)
		);
		if ( isset( $push['finished_at'] ) && ! array_intersect( array_column( $rows, 'status' ), array( 'pending', 'sending' ) ) ) {
			$tally = (string) wp_json_encode( array( 'revision' => $push['revision'] ) + compact( 'rows' ) );
			$this->pushes->update( compact( 'tally' ), array( 'id' => $push_id ) );
		}

		return $rows;
	}

	/** Call after changing a delivery of a push that may have finished. */
	public function outdate( int $push_id ): void {
		global $wpdb;

		Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_push_queue} SET revision = revision + 1 WHERE id = %d", $push_id ) ) );
	}
}
