<?php
/**
 * Every forum page in a classic theme.
 */

defined( 'ABSPATH' ) || exit;

$of_landmark = OForum\Pages\Landmark::after_header();
$of_landmark->open();
OF_Template::content();
$of_landmark->close();
get_footer();
