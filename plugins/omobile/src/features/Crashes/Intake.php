<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\DailyLimits\DailyLimits;
use OMobile\DailyLimits\KnownNames;
use OMobile\DailyLimits\UsedUp;
use OMobile\Devices\Version;
use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\TransactionStore;

/**
 * Counts each report into its group.
 *
 * @internal
 * @phpstan-import-type GroupState from CrashStore
 */
final class Intake {
	private const PER_INSTALL_A_MINUTE = 120;

	/** For each group, day, platform and version. Later reports are only counted, without their trace. */
	private const DETAILED_A_DAY = 20;

	public function __construct(
		private CrashStore $crashes,
		private ReportStore $reports,
		private DayStore $days,
		private RateLimitStore $limits,
		private DailyLimits $daily_limits,
		private KnownNames $names,
	) {}

	public function enforce_rate( string $install_id ): void {
		$this->limits->enforce( "crashes:{$install_id}", self::PER_INSTALL_A_MINUTE, MINUTE_IN_SECONDS );
	}

	/** @return array{crash_id: int, is_new: bool, duplicate: bool} */
	public function take( Report $report ): array {
		$group = $this->crashes->state( $report );
		if ( ! $group ) {
			// A retry whose text has changed must not leave an empty group behind.
			$counted_in = $this->reports->group_of( $report );
			if ( $counted_in ) {
				return self::receipt( $counted_in, false, true );
			}
			$group = $this->open_group( $report );
		}

		// A release that the group has counted today is known, which spares most reports a query.
		$tallied = $group['count_that_day'] || $report->is_demo ? $report : $this->within_daily_limits( $report );
		if ( $tallied !== $report ) {
			$group = $this->crashes->state( $tallied ) ?? $group;
		}

		$counted = TransactionStore::run( fn(): ?array => $this->count( $report, $tallied, $group ) );
		if ( $counted && ! $report->is_demo ) {
			self::announce( $group['id'], $report, $counted['is_new'], $counted['regressed'] );
		}

		return self::receipt( $group['id'], $counted['is_new'] ?? false, ! $counted );
	}

	/**
	 * When the day has no room for another group, the report joins the one for all others, and gets its fingerprint.
	 *
	 * @return GroupState
	 */
	private function open_group( Report $report ): array {
		if ( $report->is_demo || $this->daily_limits->take_one( 'crash_groups' ) ) {
			return $this->crashes->open( $report );
		}
		$others              = $report->for_other_crashes();
		$report->fingerprint = $others->fingerprint;

		return $this->crashes->state( $others ) ?? $this->crashes->open( $others );
	}

	/** The report itself, or a copy with "other" for a new version or platform that the day has no room for. */
	private function within_daily_limits( Report $report ): Report {
		$copy              = clone $report;
		$copy->app_version = $this->names->version( $report->app_version );
		$copy->platform    = $this->names->platform( $report->platform );

		return $copy->app_version === $report->app_version && $copy->platform === $report->platform ? $report : $copy;
	}

	/**
	 * @param Report     $tallied The report as the daily counts take it.
	 * @param GroupState $group
	 * @return array{is_new: bool, regressed: bool}|null Null for a retry.
	 */
	private function count( Report $report, Report $tallied, array $group ): ?array {
		$id         = $group['id'];
		$detailed   = $group['count_that_day'] < self::DETAILED_A_DAY && ! UsedUp::today( 'crash_traces' );
		$new_device = '' !== $report->install_id && ! $group['knows_install'] && $this->reports->add( $id, $report, $detailed, true );
		if ( ! $new_device && ! $this->reports->add( $id, $report, $detailed, false ) ) {
			return null;
		}

		$version   = (string) Version::key( $report->app_version );
		$regressed = 'resolved' === $group['status'] && strcmp( $version, $group['newest_version_key'] ) > 0 && $this->crashes->reopen( $id, $version );
		$is_new    = 0 === $group['count'] && $this->crashes->count( $id, $report, $version, $new_device, true );
		if ( ! $is_new ) {
			$this->crashes->count( $id, $report, $version, $new_device, false );
		}
		$this->days->count( $id, $tallied );

		return compact( 'is_new', 'regressed' );
	}

	private static function announce( int $crash_id, Report $report, bool $is_new, bool $regressed ): void {
		$data = array(
			'is_new'        => $is_new,
			'is_regression' => $regressed,
			'is_demo'       => $report->is_demo,
			'fingerprint'   => $report->fingerprint,
			'error_type'    => $report->trace->type,
			'message'       => $report->message,
			'stack_trace'   => $report->stack_trace,
			'fatal'         => $report->fatal,
			'platform'      => $report->platform,
			'app_version'   => $report->app_version,
			'os_version'    => $report->os_version,
			'install_id'    => $report->install_id,
			'session_id'    => $report->session_id,
			'occurred_at'   => $report->occurred_at,
		);

		if ( $regressed ) {
			do_action( 'omobile_crash_regressed', $crash_id, $data );
		}

		do_action( 'omobile_crash_reported', $crash_id, $data );
	}

	/** @return array{crash_id: int, is_new: bool, duplicate: bool} */
	private static function receipt( int $crash_id, bool $is_new, bool $duplicate ): array {
		return compact( 'crash_id', 'is_new', 'duplicate' );
	}
}
