<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Access\Viewer;
use OForum\Notifications\NotificationStore;
use OForum\Runtime\Db;
use OForum\Runtime\Tables\Clause;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * Reads the notifications of one mail, of those that its member may still see.
 *
 * @internal
 */
final class MailStore {
	/** @return array<string, int> How many each list has. */
	public function lists( Claim $claim, Viewer $viewer ): array {
		global $wpdb;

		$from = self::claimed( $claim, $viewer );
		$rows = Db::rows( $wpdb->get_results( "SELECT n.mail_list, COUNT(*) AS total {$from} GROUP BY n.mail_list", ARRAY_A ) );

		return array_map( 'intval', array_column( $rows, 'total', 'mail_list' ) );
	}

	/**
	 * @param non-empty-list<string> $lists
	 * @return list<array<string, mixed>>
	 */
	public function items( Claim $claim, Viewer $viewer, array $lists, int $limit ): array {
		global $wpdb;

		$from  = self::claimed( $claim, $viewer );
		$names = Clause::values( $lists );

		return Db::rows( $wpdb->get_results( "SELECT n.* {$from} AND n.mail_list IN ({$names}) ORDER BY n.id LIMIT {$limit}", ARRAY_A ) );
	}

	private static function claimed( Claim $claim, Viewer $viewer ): string {
		return NotificationStore::seen_by( $viewer ) . ' AND n.mail_claim = ' . Clause::value( $claim->lease['mail_claim'] );
	}
}
