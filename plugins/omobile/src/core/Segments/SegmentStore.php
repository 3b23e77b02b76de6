<?php

declare( strict_types=1 );

namespace OMobile\Segments;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/**
 * @internal
 * @phpstan-import-type SegmentRulesShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SegmentSizeShape from \OMobile\Runtime\Shapes
 */
final class SegmentStore {
	/** What a rule can ask of a device, besides its user and when it was last seen. */
	private const FACTS = array( 'platform', 'app_version_key', 'os_version_key', 'locale', 'timezone' );

	/**
	 * @param SegmentRulesShape $rules
	 * @return SegmentSizeShape
	 */
	public function size( array $rules ): array {
		global $wpdb;

		$condition = SegmentSql::condition( $rules );
		$row       = Db::row(
			$wpdb->get_row(
				"SELECT COUNT(*) AS devices, (SELECT COUNT(*) FROM {$wpdb->omobile_devices}) AS total,
				SUM(d.is_active = 1 AND d.is_demo = 0 AND d.push_token_hash IS NOT NULL) AS reachable
				FROM {$wpdb->omobile_devices} d WHERE {$condition}",
				ARRAY_A
			)
		);

		return array(
			'devices'   => (int) ( $row['devices'] ?? 0 ),
			'reachable' => (int) ( $row['reachable'] ?? 0 ),
			'total'     => (int) ( $row['total'] ?? 0 ),
		);
	}

	/**
	 * Which of the segments hold one install, in one query. It need not be registered.
	 *
	 * @param array<int, SegmentRulesShape> $segments Rules by segment id.
	 * @param array<string, string> $facts Columns that count instead of the registered ones.
	 * @return list<int>
	 */
	public function containing( array $segments, string $install_id, int $user_id, array $facts ): array {
		global $wpdb;

		if ( ! $segments ) {
			return array();
		}
		$columns = array();
		foreach ( self::FACTS as $fact ) {
			$value     = isset( $facts[ $fact ] ) ? $wpdb->prepare( '%s', $facts[ $fact ] ) : "COALESCE(known.{$fact}, '')";
			$columns[] = "{$value} AS {$fact}";
		}
		$verdicts = array();
		foreach ( $segments as $id => $rules ) {
			$verdicts[] = SegmentSql::condition( $rules ) . " AS s{$id}";
		}
		$device = implode( ', ', $columns );
		$tests  = implode( ', ', $verdicts );

		$row = Db::row(
			$wpdb->get_row(
				$wpdb->prepare(
					"SELECT {$tests} FROM (SELECT {$device}, %d AS user_id, COALESCE(known.last_seen_at, %s) AS last_seen_at
					FROM (SELECT 1 AS one) AS anchor LEFT JOIN {$wpdb->omobile_devices} known ON known.install_id = %s) AS d",
					$user_id,
					Time::sql(),
					$install_id
				),
				ARRAY_A
			)
		);

		return array_values( array_filter( array_keys( $segments ), static fn( int $id ): bool => ! empty( $row[ "s{$id}" ] ) ) );
	}
}
