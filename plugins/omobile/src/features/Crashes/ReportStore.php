<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;
use OMobile\Tables\CrashReportsTable;

/**
 * Single occurrences.
 *
 * @internal
 * @phpstan-import-type CrashReportShape from \OMobile\Runtime\Shapes
 */
final class ReportStore {
	/** Systems and models are tallied over this many of a group's newest reports. */
	private const TALLIED = 10000;

	/** Returns false for a report that was taken before, and for a second that claims to be its install's first in the group. */
	public function add( int $crash_id, Report $report, bool $detailed, bool $first ): bool {
		global $wpdb;

		return 1 === Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"INSERT IGNORE INTO {$wpdb->omobile_crash_reports} (report_key, crash_id, install_id, platform,
					app_version, os_version, device_model, fatal, is_first, is_detailed, message, stack_trace, frames,
					breadcrumbs, occurred_at, created_at)
					VALUES (NULLIF(%s, ''), %d, %s, %s, %s, %s, %s, %d, NULLIF(%d, 0), %d, %s, %s, %s, %s, %s, %s)",
					self::key( $report ),
					$crash_id,
					$report->install_id,
					$report->platform,
					$report->app_version,
					$report->os_version,
					$report->device_model,
					$report->fatal,
					$first,
					$detailed,
					$detailed ? $report->message : '',
					$detailed ? $report->stack_trace : '',
					$detailed ? $report->frames_json() : '[]',
					$detailed ? wp_json_encode( $report->breadcrumbs ) : '[]',
					$report->occurred_at,
					Time::sql()
				)
			)
		);
	}

	/** The group in which a report was counted before; 0 if it was not. */
	public function group_of( Report $report ): int {
		global $wpdb;

		if ( '' === $report->id ) {
			return 0;
		}

		return (int) Db::value(
			$wpdb->get_var( $wpdb->prepare( "SELECT crash_id FROM {$wpdb->omobile_crash_reports} WHERE report_key = %s", self::key( $report ) ) )
		);
	}

	/** @return array{list<CrashReportShape>, int} A page of the reports that kept their trace, and their total. */
	public function page( int $crash_id, int $page, int $per_page ): array {
		global $wpdb;

		$rows = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT r.*, d.device_model AS registered_model FROM {$wpdb->omobile_crash_reports} r
					LEFT JOIN {$wpdb->omobile_devices} d ON d.install_id = r.install_id
					WHERE r.crash_id = %d AND r.is_detailed = 1 ORDER BY r.id DESC LIMIT %d OFFSET %d",
					$crash_id,
					$per_page,
					( $page - 1 ) * $per_page
				),
				ARRAY_A
			)
		);

		return array(
			array_map( array( self::class, 'shape' ), $rows ),
			(int) Db::value(
				$wpdb->get_var(
					$wpdb->prepare(
						"SELECT COUNT(*) FROM {$wpdb->omobile_crash_reports} WHERE crash_id = %d AND is_detailed = 1",
						$crash_id
					)
				)
			),
		);
	}

	/** @return list<array{platform: string, os_version: string, count: int}> */
	public function systems( int $crash_id ): array {
		global $wpdb;

		return array_map(
			static fn( array $row ): array => array(
				'platform'   => $row['platform'],
				'os_version' => $row['os_version'],
				'count'      => (int) $row['total'],
			),
			Db::rows(
				$wpdb->get_results(
					$wpdb->prepare(
						"SELECT platform, os_version, COUNT(*) AS total FROM (SELECT platform, os_version
						FROM {$wpdb->omobile_crash_reports} WHERE crash_id = %d ORDER BY id DESC LIMIT %d) r
						GROUP BY platform, os_version ORDER BY total DESC, platform, os_version LIMIT 20",
						$crash_id,
						self::TALLIED
					),
					ARRAY_A
				)
			)
		);
	}

	/** @return list<array{device_model: string, count: int}> A report that names no model has its device's. */
	public function models( int $crash_id ): array {
		global $wpdb;

		return array_map(
			static fn( array $row ): array => array(
				'device_model' => $row['model'],
				'count'        => (int) $row['total'],
			),
			Db::rows(
				$wpdb->get_results(
					$wpdb->prepare(
						"SELECT COALESCE(NULLIF(r.device_model, ''), d.device_model, '') AS model, COUNT(*) AS total
						FROM (SELECT install_id, device_model FROM {$wpdb->omobile_crash_reports} WHERE crash_id = %d
						ORDER BY id DESC LIMIT %d) r LEFT JOIN {$wpdb->omobile_devices} d ON d.install_id = r.install_id
						GROUP BY model ORDER BY total DESC, model LIMIT 20",
						$crash_id,
						self::TALLIED
					),
					ARRAY_A
				)
			)
		);
	}

	/** An id need only be unique on its install. */
	private static function key( Report $report ): string {
		return '' === $report->id ? '' : substr( hash( 'sha256', "{$report->install_id}:{$report->id}" ), 0, 32 );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return CrashReportShape
	 */
	private static function shape( array $row ): array {
		$row['device_model'] = '' === $row['device_model'] ? $row['registered_model'] : $row['device_model'];

		return CrashReportsTable::from_row( $row );
	}
}
