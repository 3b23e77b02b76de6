<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Access\Viewer;
use OForum\Notifications\NotificationStore;
use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * The mail columns of the notifications table. One that was given up has attempts, and is neither due nor sent.
 *
 * @internal
 */
final class MailStore {
	private const GIVEN_UP = 'mail_due_at IS NULL AND mail_attempts > 0 AND email_sent = 0';

	/** @return list<array<string, mixed>> */
	public function due( int $limit ): array {
		global $wpdb;

		return Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT id, user_id, mail_frequency, mail_attempts FROM {$wpdb->of_notifications} WHERE mail_due_at <= %s ORDER BY mail_due_at, mail_attempts, id LIMIT %d", Time::sql(), $limit ), ARRAY_A ) );
	}

	/**
	 * Takes one mail, or all of a digest, by putting off when it is due. So it comes back by itself if this worker is killed.
	 *
	 * @param array<string, mixed> $due A row of due().
	 */
	public function claim( array $due, int $until ): ?Claim {
		global $wpdb;

		$claim = new Claim( (int) $due['user_id'], $due['mail_frequency'], (int) $due['mail_attempts'] + 1 );
		$which = Sql::each( array( 'id = %d' => $claim->is_digest() ? 0 : (int) $due['id'] ) );

		return Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_notifications} SET mail_claim = %s, mail_due_at = %s, mail_attempts = mail_attempts + 1 WHERE user_id = %d AND mail_frequency = %s AND mail_due_at <= %s {$which}", $claim->token, Time::sql( $until ), $claim->user_id, $claim->frequency, Time::sql() ) ) ) ? $claim : null;
	}

	/** @return array<string, int> How many of the claimed notifications each list has, of those that the member may still see. */
	public function lists( Claim $claim, Viewer $viewer ): array {
		global $wpdb;

		$from = NotificationStore::seen_by( $viewer );

		return array_map( 'intval', array_column( Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT n.mail_list, COUNT(*) AS total {$from} AND n.mail_claim = %s GROUP BY n.mail_list", $claim->token ), ARRAY_A ) ), 'total', 'mail_list' ) );
	}

	/**
	 * @param non-empty-list<string> $lists
	 * @return list<array<string, mixed>>
	 */
	public function items( Claim $claim, Viewer $viewer, array $lists, int $limit ): array {
		global $wpdb;

		$from  = NotificationStore::seen_by( $viewer );
		$names = Sql::texts( $lists );

		return Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT n.* {$from} AND n.mail_claim = %s AND n.mail_list IN ({$names}) ORDER BY n.id LIMIT {$limit}", $claim->token ), ARRAY_A ) );
	}

	/** @param 'sent'|'dropped'|'given_up'|int $outcome Or when to try again. */
	public function settle( Claim $claim, string|int $outcome ): void {
		global $wpdb;

		$changes = array(
			'mail_claim'  => '',
			'mail_due_at' => is_int( $outcome ) ? Time::sql( $outcome ) : null,
			'email_sent'  => (int) ( 'sent' === $outcome ),
		) + ( 'sent' === $outcome || 'dropped' === $outcome ? array( 'mail_attempts' => 0 ) : array() );

		Db::changed(
			$wpdb->update(
				$wpdb->of_notifications,
				$changes,
				array(
					'user_id'    => $claim->user_id,
					'mail_claim' => $claim->token,
				)
			)
		);
	}

	/** @return array{due: int, scheduled: int, retrying: int, failed: int, due_since: string|null} */
	public function status(): array {
		global $wpdb;

		$given_up = self::GIVEN_UP;
		$row      = (array) Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT COUNT(*) AS total, SUM(mail_due_at <= %s) AS due, SUM(mail_attempts > 0 AND mail_claim = '') AS retrying, MIN(mail_due_at) AS oldest FROM {$wpdb->of_notifications} WHERE mail_due_at IS NOT NULL", Time::sql() ), ARRAY_A ) );

		return array(
			'due'       => (int) $row['due'],
			'scheduled' => (int) $row['total'] - (int) $row['due'],
			'retrying'  => (int) $row['retrying'],
			'failed'    => (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_notifications} WHERE {$given_up}" ) ),
			'due_since' => $row['due'] ? $row['oldest'] : null,
		);
	}

	/** Makes due now all that has failed, whether it was given up or waits for its next try. */
	public function retry(): int {
		global $wpdb;

		return Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_notifications} SET mail_due_at = %s, mail_attempts = 0 WHERE mail_attempts > 0 AND email_sent = 0 AND mail_claim = ''", Time::sql() ) ) );
	}
}
