<?php

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

if ( defined( 'OMOBILE_KEEP_DATA_ON_UNINSTALL' ) && OMOBILE_KEEP_DATA_ON_UNINSTALL ) {
	return;
}

// The removal cannot run on an old PHP, and a fatal error would keep the owner from deleting the files.
if ( version_compare( PHP_VERSION, '8.0', '<' ) ) {
	return;
}

require_once __DIR__ . '/generated/Runtime/autoload.php';

OMobile\Runtime\Services::get( OMobile\Runtime\Lifecycle\Uninstaller::class )->run();
