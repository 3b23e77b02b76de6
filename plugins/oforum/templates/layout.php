<?php
/**
 * Every forum page in a classic theme.
 */

defined( 'ABSPATH' ) || exit;

get_header();
OF_Template::content();
get_footer();
