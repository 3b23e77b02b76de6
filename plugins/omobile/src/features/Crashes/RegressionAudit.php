<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\Audit\AuditLog;

/**
 * The site reopens a crash, not the person whose app reported it.
 *
 * @internal
 */
final class RegressionAudit {
	public function __construct( private AuditLog $log ) {}

	/** @param array<string, mixed> $report */
	public function record( int $crash_id, array $report ): void {
		$after = array( 'status' => 'open' ) + wp_array_slice_assoc( $report, array( 'platform', 'app_version' ) );

		$this->log->record_as_system( 'crash', 'regressed', (string) $crash_id, array( 'status' => 'resolved' ), $after );
	}
}
