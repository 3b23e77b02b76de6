<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\AppText\Text;
use OMobile\Runtime\Db;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Time;
use OMobile\Tables\CrashesTable;

// phpcs:disable WordPress.DB.PreparedSQL -- Each condition is prepared before it is put in.

/**
 * The groups.
 *
 * @internal
 * @phpstan-import-type CrashShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type CrashFrameShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListCrashesInput from \OMobile\Runtime\Shapes
 * @phpstan-type GroupState array{id: int, status: string, count: int, count_that_day: int, knows_install: bool, newest_version_key: string}
 */
final class CrashStore {
	/**
	 * All that counting a report needs to know, in one query.
	 *
	 * @return GroupState|null
	 */
	public function state( Report $report ): ?array {
		global $wpdb;

		$row = Db::row(
			$wpdb->get_row(
				$wpdb->prepare(
					"SELECT c.id, c.status, c.count, c.newest_version_key, d.count AS count_that_day,
					(SELECT r.id FROM {$wpdb->omobile_crash_reports} r WHERE r.install_id = %s AND r.crash_id = c.id LIMIT 1) AS earlier_report
					FROM {$wpdb->omobile_crashes} c
					LEFT JOIN {$wpdb->omobile_crash_days} d ON d.crash_id = c.id AND d.date = %s AND d.platform = %s AND d.app_version = %s
					WHERE c.fingerprint = %s",
					$report->install_id,
					$report->day(),
					$report->platform,
					$report->app_version,
					$report->fingerprint
				),
				ARRAY_A
			)
		);

		return $row ? array(
			'id'                 => (int) $row['id'],
			'status'             => $row['status'],
			'count'              => (int) $row['count'],
			'count_that_day'     => (int) $row['count_that_day'],
			'knows_install'      => null !== $row['earlier_report'],
			'newest_version_key' => $row['newest_version_key'],
		) : null;
	}

	/**
	 * Makes the report's group, with nothing counted, unless a parallel request just did.
	 *
	 * @return GroupState
	 */
	public function open( Report $report ): array {
		global $wpdb;

		Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"INSERT IGNORE INTO {$wpdb->omobile_crashes} (fingerprint, error_type, message, location,
					stack_trace, frames, platform, app_version, os_version, count, is_demo, first_seen_at, last_seen_at)
					VALUES (%s, %s, %s, %s, %s, %s, %s, %s, %s, 0, %d, %s, %s)",
					$report->fingerprint,
					$report->trace->type,
					$report->message,
					Text::cut( $report->trace->location(), 255 ),
					$report->stack_trace,
					$report->frames_json(),
					$report->platform,
					$report->app_version,
					$report->os_version,
					$report->is_demo,
					$report->occurred_at,
					$report->occurred_at
				)
			)
		);

		return $this->state( $report ) ?? throw new Failure(
			'omobile_crash_not_stored',
			__( 'The crash could not be stored. Send it again.', 'omobile' ),
			503,
			array( 'retry_after' => 5 )
		);
	}

	/** With `$only_first`, it counts only into an empty group: of parallel calls, exactly one is told that it did. */
	public function count( int $id, Report $report, string $version_key, bool $new_device, bool $only_first ): bool {
		global $wpdb;

		return 1 === Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->omobile_crashes} SET count = count + 1, fatal_count = fatal_count + %d, devices = devices + %d,
					first_seen_at = CASE WHEN first_seen_at > %s THEN %s ELSE first_seen_at END,
					last_seen_at = CASE WHEN last_seen_at < %s THEN %s ELSE last_seen_at END,
					newest_version_key = CASE WHEN newest_version_key < %s THEN %s ELSE newest_version_key END
					WHERE id = %d AND (count = 0 OR 0 = %d)",
					$report->fatal,
					$new_device,
					$report->occurred_at,
					$report->occurred_at,
					$report->occurred_at,
					$report->occurred_at,
					$version_key,
					$version_key,
					$id,
					$only_first
				)
			)
		);
	}

	/** Of parallel calls, exactly one is told that it reopened the group. */
	public function reopen( int $id, string $version_key ): bool {
		global $wpdb;

		return 1 === Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->omobile_crashes} SET status = 'open', resolved_at = NULL, regressed_at = %s
					WHERE id = %d AND status = 'resolved' AND newest_version_key < %s",
					Time::sql(),
					$id,
					$version_key
				)
			)
		);
	}

	/** @return list<int> */
	public function ids_unseen_since( int $since, int $limit ): array {
		global $wpdb;

		$ids = $wpdb->get_col(
			$wpdb->prepare( "SELECT id FROM {$wpdb->omobile_crashes} WHERE last_seen_at < %s AND is_demo = 0 LIMIT %d", Time::sql( $since ), $limit )
		);

		return array_map( 'intval', Db::column( $ids ) );
	}

	/** @return array{stack_trace: string, frames: list<CrashFrameShape>} Of the group's first report. */
	public function trace( int $id ): array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT stack_trace, frames FROM {$wpdb->omobile_crashes} WHERE id = %d", $id ), ARRAY_A ) );

		return array(
			'stack_trace' => $row['stack_trace'] ?? '',
			'frames'      => json_decode( $row['frames'] ?? '[]', true ),
		);
	}

	/**
	 * @param ListCrashesInput $filter
	 * @return array{list<CrashShape>, int} The page and the total.
	 */
	public function page( array $filter ): array {
		global $wpdb;

		$where = 'count > 0';
		if ( isset( $filter['status'] ) ) {
			$where .= $wpdb->prepare( ' AND status = %s', $filter['status'] );
		}
		if ( '' !== $filter['search'] ) {
			$like   = '%' . $wpdb->esc_like( $filter['search'] ) . '%';
			$where .= $wpdb->prepare( ' AND (message LIKE %s OR error_type LIKE %s OR location LIKE %s)', $like, $like, $like );
		}
		$platform = strtolower( $filter['platform'] );
		$version  = Report::version( $filter['app_version'] );
		if ( '' !== $platform . $version ) {
			$where .= $wpdb->prepare(
				" AND id IN (SELECT crash_id FROM {$wpdb->omobile_crash_days} WHERE %s IN ('', platform) AND %s IN ('', app_version))",
				$platform,
				$version
			);
		}
		$direction = 'asc' === $filter['order'] ? 'ASC' : 'DESC';

		return array(
			// The contract allows only columns' names in `orderby`.
			$this->select( $where, "{$filter['orderby']} {$direction}, id {$direction}", $filter['per_page'], ( $filter['page'] - 1 ) * $filter['per_page'] ),
			(int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_crashes} WHERE {$where}" ) ),
		);
	}

	/** @return array<string, int> */
	public function count_by_status(): array {
		global $wpdb;

		$rows = $wpdb->get_results( "SELECT status, COUNT(*) AS total FROM {$wpdb->omobile_crashes} WHERE count > 0 GROUP BY status", ARRAY_A );

		return array_map( 'intval', array_column( Db::rows( $rows ), 'total', 'status' ) );
	}

	/** @return list<CrashShape> */
	public function latest_open( int $limit ): array {
		return $this->select( "status = 'open'", 'last_seen_at DESC, id DESC', $limit, 0 );
	}

	public function count_open(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_crashes} WHERE status = 'open'" ) );
	}

	/** @return list<CrashShape> Without their traces, which are large. */
	private function select( string $where, string $order, int $limit, int $offset ): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			"SELECT id, fingerprint, error_type, message, location, platform, app_version, os_version, count, fatal_count, devices,
			status, github_issue_url, is_demo, first_seen_at, last_seen_at, resolved_at, regressed_at
			FROM {$wpdb->omobile_crashes} WHERE {$where} ORDER BY {$order} LIMIT {$limit} OFFSET {$offset}",
			ARRAY_A
		);

		return array_map( array( CrashesTable::class, 'from_row' ), Db::rows( $rows ) );
	}
}
