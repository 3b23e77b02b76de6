<?php

declare( strict_types=1 );

namespace OForum\Copies;

use OForum\Runtime\Db;

/**
 * Counts and clears the mail and push columns of the notifications table.
 *
 * @internal
 */
final class HeldWorkStore {
	public function mails(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_notifications} WHERE mail_due_at IS NOT NULL" ) );
	}

	public function pushes(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_notifications} WHERE push_due_at IS NOT NULL" ) );
	}

	/** Without attempts a mail does not count as failed, so "send again" does not bring it back. */
	public function drop_mails_and_pushes(): void {
		global $wpdb;

		Db::changed( $wpdb->query( "UPDATE {$wpdb->of_notifications} SET mail_due_at = NULL, mail_attempts = 0, mail_claim = '' WHERE mail_due_at IS NOT NULL" ) );
		Db::changed( $wpdb->query( "UPDATE {$wpdb->of_notifications} SET push_due_at = NULL WHERE push_due_at IS NOT NULL" ) );
	}
}
