<?php
/** Hooks. */

declare( strict_types=1 );

namespace OMobile;

use OMobile\Runtime\Services;

defined( 'ABSPATH' ) || exit;

// Crashes.
add_action( 'omobile_crash_regressed', Services::lazy( Audit\AuditLog::class, 'crash_regressed' ), 10, 2 );
add_action( 'omobile_installs_erased', Services::lazy( Crashes\ReportStore::class, 'delete_installs' ) );
