<?php
/** The hooks of setup and diagnostics. */

declare( strict_types=1 );

namespace OMobile;

use OMobile\Runtime\Manifest;
use OMobile\Runtime\Services;

defined( 'ABSPATH' ) || exit;

// Setup and diagnostics.
add_filter( 'plugin_action_links_' . plugin_basename( Manifest::main_file() ), Services::lazy( Onboarding\Onboarding::class, 'add_plugin_link' ) );
add_filter( 'site_status_tests', Services::lazy( Diagnostics\SiteHealth::class, 'add_tests' ) );
