<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Runtime\Db;
use OMobile\Runtime\Queue\Backlog;
use OMobile\Runtime\Queue\Queues;
use OMobile\Runtime\Time;

/**
 * The messages that wait for single devices, for the list of queues and for a copy of the site.
 *
 * @internal
 */
final class MessageBacklogStore implements Backlog {
	public function status(): array {
		global $wpdb;

		$row = (array) Db::row(
			$wpdb->get_row(
				$wpdb->prepare(
					"SELECT COUNT(*) AS total, SUM(due_at <= %s) AS due, MIN(due_at) AS oldest FROM {$wpdb->omobile_push_deliveries} WHERE status = 'pending'",
					Time::sql()
				),
				ARRAY_A
			)
		);

		return Queues::waiting_status( $row );
	}

	/** They are counted as their pushes. */
	public function waiting(): array {
		return array();
	}

	/** A message that failed may have arrived, and none is sent twice. Its push's results list it. */
	public function retry(): int {
		return 0;
	}

	public function discard(): void {
		global $wpdb;

		Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_push_deliveries} SET status = 'cancelled', reason = '', claim = '' WHERE status = 'pending'" ) );
		// A receipt can put its message back into the queue.
		Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_push_deliveries} SET ticket = NULL, receipt_due_at = NULL WHERE receipt_due_at IS NOT NULL" ) );
	}
}
