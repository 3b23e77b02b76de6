<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Runtime\Db;
use OMobile\Runtime\Queue\Backlog;
use OMobile\Runtime\Queue\Queues;
use OMobile\Runtime\Time;

/**
 * The pushes that wait, for the list of queues and for a copy of the site.
 *
 * @internal
 */
final class PushBacklogStore implements Backlog {
	public function status(): array {
		global $wpdb;

		$row = (array) Db::row(
			$wpdb->get_row(
				$wpdb->prepare(
					"SELECT COUNT(*) AS total, SUM(scheduled_at <= %s) AS due, MIN(scheduled_at) AS oldest
					FROM {$wpdb->omobile_push_queue} WHERE status = 'queued'",
					Time::sql()
				),
				ARRAY_A
			)
		);

		return Queues::waiting_status( $row );
	}

	public function waiting(): array {
		return array(
			__( 'Pushes that are due', 'omobile' )        => $this->due_pushes(),
			__( 'Pushes scheduled for later', 'omobile' ) => $this->later_pushes(),
		);
	}

	/** A push does not fail as a whole. */
	public function retry(): int {
		return 0;
	}

	/** The pushes are finished here. Left to the dispatcher, each would end with a webhook. */
	public function discard(): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->omobile_push_queue} SET status = 'cancelled', listed_up_to = NULL, finished_at = %s
					WHERE finished_at IS NULL AND is_demo = 0",
					Time::sql()
				)
			)
		);
	}

	/** A finished push counts too while Expo's receipts have put some of its messages back. */
	private function due_pushes(): int {
		global $wpdb;

		return (int) Db::value(
			$wpdb->get_var(
				$wpdb->prepare(
					"SELECT COUNT(*) FROM {$wpdb->omobile_push_queue} WHERE is_demo = 0 AND status <> 'cancelled' AND scheduled_at <= %s
					AND (finished_at IS NULL OR id IN (SELECT push_id FROM {$wpdb->omobile_push_deliveries} WHERE status = 'pending'))",
					Time::sql()
				)
			)
		);
	}

	private function later_pushes(): int {
		global $wpdb;

		return (int) Db::value(
			$wpdb->get_var(
				$wpdb->prepare(
					"SELECT COUNT(*) FROM {$wpdb->omobile_push_queue} WHERE is_demo = 0 AND finished_at IS NULL AND scheduled_at > %s",
					Time::sql()
				)
			)
		);
	}
}
