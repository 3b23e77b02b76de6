<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Access\Viewer;
use OForum\Lookup\OwnViewStore;
use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class ProfileStore {
	/**
	 * Only of the posts that the viewer sees.
	 *
	 * @return array{threads: int, replies: int, accepted_answers: int, reactions: int, last_post_at: string|null}
	 */
	public function activity( int $user_id, Viewer $viewer ): array {
		global $wpdb;

		// A shadow-banned member's accepted answers count in their own eyes.
		$as_seen   = OwnViewStore::threads_sql( $viewer );
		$reactions = "SELECT COUNT(*) FROM {$wpdb->of_reactions} x WHERE x.user_id <> {$user_id} AND (x.shadow = 0 OR x.user_id = {$viewer->id})";

		list( $threads, $replies ) = Db::rows(
			$wpdb->get_results(
				"SELECT 1 AS part, COUNT(*) AS posts, 0 AS accepted, MAX(t.created_at) AS latest, SUM(({$reactions} AND x.reply_id = t.thread_id)) AS reactions
				FROM {$wpdb->of_thread_lookup} t WHERE t.author_id = {$user_id} AND {$viewer->thread_sql()}
				UNION ALL
				SELECT 2, COUNT(*), SUM(t.solution_id = r.reply_id), MAX(r.created_at), SUM(({$reactions} AND x.reply_id = r.reply_id))
				FROM {$wpdb->of_reply_lookup} r JOIN {$as_seen} t ON t.thread_id = r.thread_id
				WHERE r.author_id = {$user_id} AND {$viewer->post_sql( 'r' )} AND {$viewer->thread_sql()}
				ORDER BY part",
				ARRAY_A
			)
		);

		$latest = max( (string) $threads['latest'], (string) $replies['latest'] );

		return array(
			'threads'          => (int) $threads['posts'],
			'replies'          => (int) $replies['posts'],
			'accepted_answers' => (int) $replies['accepted'],
			'reactions'        => (int) $threads['reactions'] + (int) $replies['reactions'],
			'last_post_at'     => '' === $latest ? null : $latest,
		);
	}

	/**
	 * @param array<int> $user_ids
	 * @return array<int, string> Of those who have a picture.
	 */
	public function picture_tokens( array $user_ids ): array {
		global $wpdb;

		$ids  = Sql::ids( $user_ids );
		$rows = $user_ids ? Db::rows( $wpdb->get_results( "SELECT user_id, token FROM {$wpdb->of_pictures} WHERE user_id IN ({$ids})", ARRAY_A ) ) : array();

		return array_combine( array_map( 'intval', array_column( $rows, 'user_id' ) ), array_map( 'strval', array_column( $rows, 'token' ) ) );
	}
}
