<?php

declare( strict_types=1 );

namespace OMobile\Copies;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * Counts and empties the queues. No dispatcher runs meanwhile, since the site is on hold.
 *
 * @internal
 */
final class HeldWorkStore {
	/** A finished push counts too while Expo's receipts have put some of its messages back. */
	public function due_pushes(): int {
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

	public function later_pushes(): int {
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

	public function webhook_deliveries(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_webhook_deliveries} WHERE status = 'pending'" ) );
	}

	public function account_mails(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_account_mail}" ) );
	}

	/** The pushes are finished here. Left to the dispatcher, each would end with a webhook. */
	public function cancel_pushes(): void {
		global $wpdb;

		Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_push_deliveries} SET status = 'cancelled', reason = '', claim = '' WHERE status = 'pending'" ) );
		// A receipt can put its message back into the queue.
		Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_push_deliveries} SET ticket = NULL, receipt_due_at = NULL WHERE receipt_due_at IS NOT NULL" ) );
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

	/** They stay in the log, from where each can be resent. */
	public function fail_webhook_deliveries( string $error ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_webhook_deliveries} SET status = 'failed', error = %s WHERE status = 'pending'", $error ) )
		);
	}

	public function delete_account_mails(): void {
		global $wpdb;

		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->omobile_account_mail}" ) );
	}
}
