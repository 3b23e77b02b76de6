<?php

declare( strict_types=1 );

namespace OMobile\Dashboard;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type OpenCrashShape from \OMobile\Runtime\Shapes
 */
final class DashboardStore {
	/** @return array{list<OpenCrashShape>, int} Those seen last, and how many are open in all. */
	public function open_crashes( int $limit ): array {
		global $wpdb;

		$shape  = static fn( array $row ): array => array(
			'id'           => (int) $row['id'],
			'message'      => (string) $row['message'],
			'count'        => (int) $row['count'],
			'last_seen_at' => Time::iso( (string) $row['last_seen_at'] ),
		);
		$latest = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT id, message, count, last_seen_at FROM {$wpdb->omobile_crashes}
					WHERE status = 'open' ORDER BY last_seen_at DESC, id DESC LIMIT %d",
					$limit
				),
				ARRAY_A
			)
		);

		return array(
			array_map( $shape, $latest ),
			(int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_crashes} WHERE status = 'open'" ) ),
		);
	}
}
