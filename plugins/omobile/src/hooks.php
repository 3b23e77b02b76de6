<?php
/** Every hook that the plugin listens to. This runs on each request, so no class loads before its hook fires. */

declare( strict_types=1 );

namespace OMobile;

use OMobile\Runtime\Services;

defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', Services::lazy( Admin\Page::class, 'add' ), 10, 0 );
