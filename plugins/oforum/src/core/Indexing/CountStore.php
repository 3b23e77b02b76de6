<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Lookup\ReplierStore;
use OForum\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers.

/** @internal */
final class CountStore {
	/** @return array{reply_count: int, last_post_at: string, last_post_id: int, last_author_id: int, replier_ids: string, solution_id: int}|null */
	public function of_thread( int $id ): ?array {
		global $wpdb;

		$replies  = "FROM {$wpdb->of_reply_lookup} WHERE thread_id = {$id} AND state = 'visible'";
		$solution = "SELECT MAX(r.reply_id) FROM {$wpdb->postmeta} m JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = m.meta_value
			WHERE m.post_id = {$id} AND m.meta_key = 'of_thread_solution_id'
			AND r.thread_id = t.thread_id AND r.state = 'visible' AND t.type = 'question'";

		$thread = Db::row(
			$wpdb->get_row(
				"SELECT t.created_at, t.author_id, (SELECT COUNT(*) {$replies}) AS replies, ({$solution}) AS solution
				FROM {$wpdb->of_thread_lookup} t WHERE t.thread_id = {$id}",
				ARRAY_A
			)
		);
		if ( ! $thread ) {
			return null;
		}

		$last_reply = $wpdb->get_row( "SELECT reply_id, author_id, created_at {$replies} ORDER BY created_at DESC, reply_id DESC LIMIT 1", ARRAY_A );
		$last       = Db::row( $last_reply ) ?? $thread;
		$repliers   = $thread['replies'] ? ReplierStore::latest( array( $id ) ) : array();

		return array(
			'reply_count'    => (int) $thread['replies'],
			'last_post_at'   => $last['created_at'],
			'last_post_id'   => (int) ( $last['reply_id'] ?? $id ),
			'last_author_id' => (int) $last['author_id'],
			'replier_ids'    => implode( ',', $repliers[ $id ] ?? array() ),
			'solution_id'    => (int) $thread['solution'],
		);
	}

	/** @param array<string, int|string> $counts */
	public function save_thread( int $id, array $counts ): void {
		global $wpdb;

		Db::changed( $wpdb->update( $wpdb->of_thread_lookup, $counts, array( 'thread_id' => $id ) ) );
	}

	/** @return array<string, int> */
	public function of_room( int $id ): array {
		global $wpdb;

		$threads = "FROM {$wpdb->of_thread_lookup} WHERE state = 'visible' AND room_id = {$id}";
		$latest  = "SELECT thread_id {$threads} ORDER BY last_post_at DESC, last_post_id DESC LIMIT 1";
		$counts  = $wpdb->get_row( "SELECT COUNT(*) AS thread_count, SUM(reply_count) AS reply_count, ({$latest}) AS last_thread_id {$threads}", ARRAY_A );

		return array_map( 'intval', (array) Db::row( $counts ) );
	}
}
