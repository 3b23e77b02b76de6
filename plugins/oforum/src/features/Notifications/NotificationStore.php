<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * @internal
 */
final class NotificationStore {
	private const MAX_URL_LENGTH = 500;

	/**
	 * Returns the id of a lone recipient's notification, or 0 if they had it already.
	 *
	 * @param non-empty-array<Recipient> $recipients
	 * @param array<string, string>      $due        When mail of each frequency goes out.
	 */
	public function add( Note $note, array $recipients, array $due, ?string $push_due ): int {
		global $wpdb;

		$text   = static fn( ?string $value ): string => null === $value ? 'NULL' : $wpdb->prepare( '%s', $value );
		$url    = strlen( $note->url ) > self::MAX_URL_LENGTH ? '' : $note->url;
		$shared = $wpdb->prepare( '%s, %d, %d, %s, %s, %s', $note->type, $note->post_id, $note->from_user, Text::storable( $note->message ), $url, Time::sql() )
			. ", {$text( $note->event )}, {$text( $note->key() )}, {$text( $push_due )}";

		$rows = array();
		foreach ( $recipients as $to ) {
			$mail_due = $to->mail_due_at ?? $due[ $to->frequency ] ?? null;
			$rows[]   = "({$shared}, {$to->user_id}, {$text( $to->frequency )}, {$text( $to->list )}, {$text( $mail_due )})";
		}
		$values = implode( ', ', $rows );
		$added  = Db::changed(
			$wpdb->query(
				"INSERT IGNORE INTO {$wpdb->of_notifications}
				(type, post_id, from_user, message, url, created_at, event, push_key, push_due_at, user_id, mail_frequency, mail_list, mail_due_at)
				VALUES {$values}"
			)
		);

		return $added ? $wpdb->insert_id : 0;
	}

	/** @return list<array<string, mixed>> */
	public function page( Viewer $viewer, int $page, int $per_page ): array {
		global $wpdb;

		$from  = self::seen_by( $viewer );
		$limit = Sql::page( $page, $per_page );

		return Db::rows( $wpdb->get_results( "SELECT n.* {$from} ORDER BY n.id DESC {$limit}", ARRAY_A ) );
	}

	public function count( Viewer $viewer, bool $unread ): int {
		global $wpdb;

		$from = self::seen_by( $viewer ) . ( $unread ? ' AND n.is_read = 0' : '' );

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) );
	}

	/** @return list<int> Who was told that a post mentions them. */
	public function mentioned_in( int $post_id ): array {
		global $wpdb;

		$ids = Db::column( $wpdb->get_col( "SELECT user_id FROM {$wpdb->of_notifications} WHERE post_id = {$post_id} AND type = 'mention'" ) );

		return array_map( 'intval', $ids );
	}

	/** @param list<int>|null $ids Null for all. */
	public function mark_read( int $user_id, ?array $ids ): void {
		global $wpdb;

		$which = null === $ids ? '' : 'AND id IN (' . Sql::ids( $ids ) . ')';
		Db::changed( $wpdb->query( "UPDATE {$wpdb->of_notifications} SET is_read = 1 WHERE user_id = {$user_id} AND is_read = 0 {$which}" ) );
	}

	/**
	 * A notice outlives the post that it is about.
	 *
	 * @param list<int> $post_ids
	 */
	public function delete_on( array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_notifications} WHERE post_id IN ({$ids}) AND type <> 'moderation_notice'" ) );
	}

	/** Those that they caused go too: the message holds their name. */
	public function delete_by( int $user_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_notifications, array( 'user_id' => $user_id ) ) );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_notifications} WHERE from_user = {$user_id} AND type <> 'moderation_notice'" ) );
	}

	/** A member's notifications, named `n`. One about a post shows only while they may see that post, and none from whom they have blocked. */
	public static function seen_by( Viewer $viewer ): string {
		global $wpdb;

		$may_read    = (int) $viewer->may_read;
		$has_no_post = 'r.reply_id IS NULL AND t.thread_id IS NULL';
		$sees_post   = "{$viewer->thread_sql()} AND (r.reply_id IS NULL OR {$viewer->post_sql( 'r' )})";
		$is_blocked  = "EXISTS (SELECT 1 FROM {$wpdb->of_blocks} b WHERE b.user_id = n.user_id AND b.blocked_id = n.from_user)";

		return "FROM {$wpdb->of_notifications} n
			LEFT JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = n.post_id
			LEFT JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = COALESCE(r.thread_id, n.post_id)
			WHERE n.user_id = {$viewer->id} AND 1 = {$may_read}
			AND (n.type = 'moderation_notice' OR ({$has_no_post}) OR ({$sees_post}))
			AND (n.type = 'moderation_notice' OR NOT {$is_blocked})";
	}
}
