<?php
/** Every hook that the plugin listens to. This runs on each request, so no class loads before its hook fires. */

declare( strict_types=1 );

namespace OMobile;

use OMobile\Runtime\Services;

defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', Services::lazy( Admin\Page::class, 'add' ), 10, 0 );

// Access.
add_filter( 'rest_authentication_errors', Services::lazy( Access\Authentication::class, 'authenticate' ), 5 );
add_filter( 'rest_request_before_callbacks', Services::lazy( Access\Authentication::class, 'enter' ), 1, 3 );
add_filter( 'rest_request_after_callbacks', Services::lazy( Access\Authentication::class, 'leave' ), 1000, 3 );
add_filter( 'rest_allowed_cors_headers', static fn( array $names ): array => array_merge( $names, array( 'X-Om-Install-Id', 'X-Om-Authorization', 'X-API-Key', 'If-None-Match' ) ) );
add_filter( 'rest_exposed_cors_headers', static fn( array $names ): array => array_merge( $names, array( 'ETag', 'Retry-After' ) ) );

// Sessions.
add_action( 'profile_update', Services::lazy( Auth\UserChanges::class, 'updated' ) );
add_action( 'after_password_reset', Services::lazy( Auth\UserChanges::class, 'updated' ) );
add_action( 'wp_set_password', Services::lazy( Auth\UserChanges::class, 'password_set' ), 10, 2 );
add_action( 'deleted_user', Services::lazy( Auth\UserChanges::class, 'deleted' ) );
add_action( 'remove_user_from_blog', Services::lazy( Auth\UserChanges::class, 'deleted' ) );
add_action( 'omobile_secret_rotated', Services::lazy( Auth\AuthSessionStore::class, 'delete_all' ), 10, 0 );

// Devices.
add_action( 'omobile_signed_in', Services::lazy( Devices\DeviceStore::class, 'attach' ), 10, 2 );
add_action( 'omobile_signed_out', Services::lazy( Devices\DeviceStore::class, 'detach' ), 10, 2 );
add_action( 'omobile_user_removed', Services::lazy( Devices\DeviceStore::class, 'detach' ), 100 );
add_action( 'omobile_secret_rotated', Services::lazy( Devices\DeviceStore::class, 'detach_everyone' ), 10, 0 );
add_action( 'omobile_install_seen', Services::lazy( Devices\DeviceStore::class, 'touch' ) );

// Config. The cache goes first, so that it is fresh even if a later listener fails.
add_action( 'omobile_changed', Services::lazy( Config\ConfigCache::class, 'changed' ), 0 );
add_filter( 'omobile_segment_used_by', Services::lazy( Config\Flags::class, 'add_segment_users' ), 10, 2 );
add_filter( 'omobile_segment_used_by', Services::lazy( Announcements\Announcements::class, 'add_segment_users' ), 10, 2 );

// Audit.
add_action( 'omobile_changed', Services::lazy( Audit\AuditLog::class, 'record' ), 10, 5 );
add_action( 'omobile_settings_saved', Services::lazy( Audit\AuditLog::class, 'settings_saved' ), 10, 2 );

// OpenFeature. After the router has made a response of an error.
add_filter( 'rest_request_after_callbacks', Services::lazy( OpenFeature\Errors::class, 'reshape' ), 20, 3 );

// Push.
add_action( 'omobile_send_push', array( \OMobile_Push::class, 'send' ) );
add_action( 'wp_after_insert_post', Services::lazy( Push\NewPosts::class, 'announce' ), 10, 4 );
add_action( 'omobile_push_driver_paused', Services::lazy( Push\Alerts::class, 'mail' ), 10, 2 );
add_action( 'admin_notices', Services::lazy( Push\Alerts::class, 'show_notice' ), 10, 0 );
add_filter( 'omobile_segment_used_by', Services::lazy( Push\Queue\Audiences::class, 'add_segment_users' ), 10, 2 );

// Webhooks.
add_action( 'omobile_send_webhook', Services::lazy( Webhooks\Events::class, 'emit' ), 10, 2 );
add_action( 'omobile_crash_reported', Services::lazy( Webhooks\OwnEvents::class, 'crash_reported' ), 10, 2 );
add_action( 'omobile_device_registered', Services::lazy( Webhooks\OwnEvents::class, 'device_registered' ), 10, 2 );
add_action( 'omobile_changed', Services::lazy( Webhooks\OwnEvents::class, 'changed' ), 10, 5 );
add_action( 'omobile_push_dispatched', Services::lazy( Webhooks\OwnEvents::class, 'push_dispatched' ), 10, 2 );
add_action( 'omobile_push_revised', Services::lazy( Webhooks\OwnEvents::class, 'push_revised' ), 10, 2 );

// WP-CLI.
add_action( 'cli_init', Services::lazy( Admin\Commands::class, 'register' ), 10, 0 );

require __DIR__ . '/hooks-crashes.php';
require __DIR__ . '/hooks-telemetry.php';
require __DIR__ . '/hooks-setup.php';
