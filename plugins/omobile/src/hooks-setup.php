<?php
/** Hooks. */

declare( strict_types=1 );

namespace OMobile;

use OMobile\Runtime\Services;

defined( 'ABSPATH' ) || exit;
