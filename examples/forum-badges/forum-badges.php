<?php
/**
 * Plugin Name:       Forum Badges
 * Description:       An example add-on for OForum: badges on profiles, with a notification and an admin tab.
 * Version:           1.0.0
 * Requires at least: 6.0
 * Requires PHP:      8.0
 * License:           GPL-2.0-or-later
 * Text Domain:       forum-badges
 */

declare( strict_types=1 );

namespace ForumBadges;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/src/Badges.php';
require_once __DIR__ . '/src/Profile.php';
require_once __DIR__ . '/src/AdminTab.php';

add_action( 'of_thread_created', array( Badges::class, 'give_for_first_post' ), 10, 3 );
add_action( 'of_reply_created', array( Badges::class, 'give_for_first_post' ), 10, 3 );
add_filter( 'of_notification_types', array( Badges::class, 'add_notification_type' ) );

add_filter( 'of_profile_tabs', array( Profile::class, 'add_tab' ) );
add_action( 'of_post_byline', array( Profile::class, 'print_in_byline' ) );

add_action( 'admin_enqueue_scripts', array( AdminTab::class, 'enqueue' ) );
add_action( 'rest_api_init', array( AdminTab::class, 'add_route' ) );
