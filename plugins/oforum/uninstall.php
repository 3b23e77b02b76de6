<?php

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

if ( defined( 'OFORUM_KEEP_DATA_ON_UNINSTALL' ) && OFORUM_KEEP_DATA_ON_UNINSTALL ) {
	return;
}

// The removal cannot run on an old PHP, and a fatal error would keep the owner from deleting the files.
if ( version_compare( PHP_VERSION, '8.0', '<' ) ) {
	return;
}

require_once __DIR__ . '/generated/Runtime/autoload.php';

OForum\Runtime\Services::get( OForum\Runtime\Lifecycle\Uninstaller::class )->run();
