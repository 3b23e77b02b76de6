<?php
/** Hooks. */

declare( strict_types=1 );

namespace OForum;

defined( 'ABSPATH' ) || exit;
