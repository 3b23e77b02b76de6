<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Runtime\Db;
use OForum\Storage\State;
use OForum\Storage\Thread;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.

/**
 * Whether anyone but its author has replied to a thread. Replies that wait or are shadow banned do not count:
 * the author cannot see them, and a refusal would give them away.
 *
 * @internal
 */
final class AnswerStore {
	public static function has_answer( Thread $thread ): bool {
		return $thread->reply_count && ( $thread->replier_ids || self::has_reply( $thread, "r.state = 'visible'" ) );
	}

	/** The same for a thread that has just gone to the trash, with the replies that it had by then. */
	public static function had_answer( Thread $thread ): bool {
		global $wpdb;

		$meta          = "SELECT 1 FROM {$wpdb->postmeta} m WHERE m.post_id = r.reply_id AND m.meta_key =";
		$was_published = "EXISTS ({$meta} 'of_trashed_with_thread' AND m.meta_value = 'publish')";
		$is_shadow     = "EXISTS ({$meta} '" . State::SHADOW_META . "' AND m.meta_value <> '0')";

		return self::has_reply( $thread, "(r.state = 'visible' OR ({$was_published} AND NOT {$is_shadow}))" );
	}

	private static function has_reply( Thread $thread, string $where ): bool {
		global $wpdb;

		$found = $wpdb->get_var(
			"SELECT 1 FROM {$wpdb->of_reply_lookup} r WHERE r.thread_id = {$thread->id} AND r.author_id <> {$thread->author_id} AND {$where} LIMIT 1"
		);

		return null !== Db::value( $found );
	}
}
