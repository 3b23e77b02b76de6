<?php

declare( strict_types=1 );

namespace OForum\Health;

use OForum\Runtime\Db;
use OForum\Storage\State;

/**
 * Compares totals, which indexes answer. Comparing rows would take minutes on a large forum.
 *
 * @internal
 */
final class IndexStore {
	public function is_stale(): bool {
		global $wpdb;

		$posts  = Db::rows(
			$wpdb->get_results(
				"SELECT post_type AS kind, post_status AS state, COUNT(*) AS total FROM {$wpdb->posts}
				WHERE post_type IN ('of_thread', 'of_reply') GROUP BY post_type, post_status",
				ARRAY_A
			)
		);
		$lookup = Db::rows(
			$wpdb->get_results(
				"SELECT 'of_thread' AS kind, state, COUNT(*) AS total FROM {$wpdb->of_thread_lookup} GROUP BY state
				UNION ALL SELECT 'of_reply' AS kind, state, COUNT(*) AS total FROM {$wpdb->of_reply_lookup} GROUP BY state",
				ARRAY_A
			)
		);
		$others = array_map(
			'intval',
			(array) Db::row(
				$wpdb->get_row(
					"SELECT (SELECT COUNT(*) FROM {$wpdb->of_search}) AS searchable,
					(SELECT SUM(reply_count) FROM {$wpdb->of_thread_lookup}) AS counted,
					(SELECT COUNT(*) FROM {$wpdb->of_reply_lookup} r JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id
						WHERE r.state = 'visible') AS replies",
					ARRAY_A
				)
			)
		);

		return self::totals( $posts ) !== self::totals( $lookup )
			|| array_sum( self::totals( $posts ) ) !== $others['searchable']
			|| $others['counted'] !== $others['replies'];
	}

	/**
	 * @param list<array<string, mixed>> $rows
	 * @return array<string, int>
	 */
	private static function totals( array $rows ): array {
		$totals = array();
		foreach ( $rows as $row ) {
			$key = $row['kind'] . match ( $row['state'] ) {
				'publish', State::VISIBLE, State::SHADOW => 'published',
				'pending' => 'pending',
				default => 'removed',
			};

			$totals[ $key ] = ( $totals[ $key ] ?? 0 ) + (int) $row['total'];
		}
		ksort( $totals );

		return $totals;
	}
}
