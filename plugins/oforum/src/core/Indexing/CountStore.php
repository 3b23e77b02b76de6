<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Runtime\Db;

/** @internal */
final class CountStore {
	/** @return array{reply_count: int, last_post_at: string, last_post_id: int, last_author_id: int, solution_id: int}|null */
	public function of_thread( int $id ): ?array {
		global $wpdb;

		$thread = Db::row(
			$wpdb->get_row(
				$wpdb->prepare(
					"SELECT t.created_at, t.author_id,
				(SELECT COUNT(*) FROM {$wpdb->of_reply_lookup} WHERE thread_id = %d AND state = 'visible') AS replies,
				(
					SELECT MAX(r.reply_id) FROM {$wpdb->postmeta} m JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = m.meta_value
					WHERE m.post_id = %d AND m.meta_key = 'of_thread_solution_id'
					AND r.thread_id = t.thread_id AND r.state = 'visible' AND t.type = 'question'
				) AS solution
			FROM {$wpdb->of_thread_lookup} t WHERE t.thread_id = %d",
					$id,
					$id,
					$id
				),
				ARRAY_A
			)
		);
		if ( ! $thread ) {
			return null;
		}
		$row = $wpdb->get_row(
			$wpdb->prepare(
				"SELECT reply_id, author_id, created_at
				FROM {$wpdb->of_reply_lookup}
				WHERE thread_id = %d AND state = 'visible'
				ORDER BY created_at DESC, reply_id DESC LIMIT 1",
				$id
			),
			ARRAY_A
		);

		$last = Db::row( $row ) ?? $thread;

		return array(
			'reply_count'    => (int) $thread['replies'],
			'last_post_at'   => $last['created_at'],
			'last_post_id'   => (int) ( $last['reply_id'] ?? $id ),
			'last_author_id' => (int) $last['author_id'],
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

		return array_map(
			'intval',
			(array) Db::row(
				$wpdb->get_row(
					$wpdb->prepare(
						"SELECT COUNT(*) AS thread_count, SUM(reply_count) AS reply_count,
				(
					SELECT thread_id FROM {$wpdb->of_thread_lookup} WHERE state = 'visible' AND room_id = %d
					ORDER BY last_post_at DESC, last_post_id DESC LIMIT 1
				) AS last_thread_id
			FROM {$wpdb->of_thread_lookup} WHERE state = 'visible' AND room_id = %d",
						$id,
						$id
					),
					ARRAY_A
				)
			)
		);
	}
}
