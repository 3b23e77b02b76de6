<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\TransactionStore;
use OMobile\Versions\Version;

/**
 * Counts each report into its group.
 *
 * @internal
 */
final class Intake {
	private const PER_INSTALL_A_MINUTE = 120;

	/** For each group, day, platform and version. Later reports are only counted, without their trace. */
	private const DETAILED_A_DAY = 20;

	public function __construct( private CrashStore $crashes, private ReportStore $reports, private DayStore $days, private RateLimitStore $limits ) {}

	public function limit( string $install_id ): void {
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
			$group = $this->crashes->open( $report );
		}

		$counted = TransactionStore::run( fn(): ?array => $this->count( $report, $group ) );
		if ( $counted && ! $report->is_demo ) {
			self::announce( $group['id'], $report, $counted['is_new'], $counted['regressed'] );
		}

		return self::receipt( $group['id'], $counted['is_new'] ?? false, ! $counted );
	}

	/**
	 * @param array<string, mixed> $group
	 * @return array{is_new: bool, regressed: bool}|null Null for a retry.
	 */
	private function count( Report $report, array $group ): ?array {
		$id         = $group['id'];
		$detailed   = $group['count_that_day'] < self::DETAILED_A_DAY;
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
		$this->days->count( $id, $report );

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
			/**
			 * Fires when a newer version reports a resolved crash, which reopens it.
			 *
			 * @param int                  $crash_id
			 * @param array<string, mixed> $data     As for `omobile_crash_reported`.
			 */
			do_action( 'omobile_crash_regressed', $crash_id, $data );
		}

		/**
		 * Fires for each occurrence of a crash, but not for a retry.
		 *
		 * @param int                  $crash_id The group.
		 * @param array<string, mixed> $data     The report. `is_new` is true for exactly one of a group's.
		 */
		do_action( 'omobile_crash_reported', $crash_id, $data );
	}

	/** @return array{crash_id: int, is_new: bool, duplicate: bool} */
	private static function receipt( int $crash_id, bool $is_new, bool $duplicate ): array {
		return compact( 'crash_id', 'is_new', 'duplicate' );
	}
}
