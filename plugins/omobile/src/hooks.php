<?php
/** Every hook that the plugin listens to. This runs on each request, so no class loads before its hook fires. */

declare( strict_types=1 );

namespace OMobile;

use OMobile\Runtime\Manifest;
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
add_action( 'omobile_signed_in', Services::lazy( Auth\KnownInstalls::class, 'remember' ), 10, 2 );
add_action( 'omobile_signed_out', Services::lazy( Auth\KnownInstalls::class, 'remember' ), 10, 2 );
add_action( 'omobile_secret_rotated', Services::lazy( Auth\AuthSessionStore::class, 'delete_all' ), 10, 0 );

// Devices.
add_action( 'omobile_signed_in', Services::lazy( Devices\DeviceStore::class, 'attach' ), 10, 2 );
add_action( 'omobile_signed_out', Services::lazy( Devices\DeviceStore::class, 'detach' ), 10, 2 );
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
add_filter( 'omobile_reachable_users', Services::lazy( Push\Queue\RecipientStore::class, 'add_reachable_users' ), 10, 2 );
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

// Crashes.
add_action( 'omobile_crash_regressed', Services::lazy( Audit\AuditLog::class, 'crash_regressed' ), 10, 2 );
add_action( 'omobile_installs_erased', Services::lazy( Crashes\ReportStore::class, 'delete_installs' ) );

// Sentry. Its SDKs cannot call ?rest_route=, and plain permalinks have no rule for a path.
add_filter( 'rest_allowed_cors_headers', static fn( array $names ): array => array_merge( $names, array( 'X-Sentry-Auth', 'Content-Encoding' ) ) );
add_action(
	'parse_request',
	static function ( \WP $wp ): void {
		if ( empty( $wp->query_vars['rest_route'] ) && preg_match( '#^[^?]*?(/omobile/v1/sentry/api/\d+/envelope)#', esc_url_raw( wp_unslash( $_SERVER['REQUEST_URI'] ?? '' ) ), $found ) ) {
			$wp->query_vars['rest_route'] = $found[1];
		}
	},
	8
);

// API monitor. Core serves a REST request at priority 10.
add_action(
	'parse_request',
	static function ( \WP $wp ): void {
		$path = $wp->query_vars['rest_route'] ?? null;
		if ( ! is_string( $path ) ) {
			return;
		}

		// The forum's own pages call its routes too, and those calls are not the app's.
		$is_app = isset( $_SERVER['HTTP_X_OM_INSTALL_ID'] ) || preg_grep( '/^\s*Bearer\s/i', wp_array_slice_assoc( $_SERVER, array( 'HTTP_AUTHORIZATION', 'REDIRECT_HTTP_AUTHORIZATION', 'HTTP_X_OM_AUTHORIZATION' ) ) );

		/**
		 * Filters the REST namespaces whose requests the API monitor logs.
		 *
		 * @param list<string> $namespaces `omobile/v1` by default, and for an app's request `oforum/v1`.
		 */
		foreach ( (array) apply_filters( 'omobile_monitored_namespaces', $is_app ? array( 'omobile/v1', 'oforum/v1' ) : array( 'omobile/v1' ) ) as $logged ) {
			if ( 0 === stripos( "{$path}/", '/' . trim( $logged, '/' ) . '/' ) ) {
				Services::get( Monitor\Recorder::class )->watch( $path );

				return;
			}
		}
	},
	9
);

// Sessions of the app.
add_action( 'omobile_crash_reported', Services::lazy( Telemetry\Sessions::class, 'crash_reported' ), 10, 2 );
add_action( 'omobile_sentry_session', Services::lazy( Telemetry\SentrySessions::class, 'receive' ), 10, 2 );

// Content health.
add_action( 'wp_after_insert_post', Services::lazy( ContentHealth\ContentCheck::class, 'post_saved' ) );
add_action( 'deleted_post', Services::lazy( ContentHealth\ContentCheck::class, 'post_deleted' ), 10, 2 );
array_map(
	static fn( string $hook ) => add_action( $hook, static fn( mixed $meta_id, mixed $post_id, mixed $key ) => '_thumbnail_id' === $key ? Services::get( ContentHealth\ContentCheck::class )->post_saved( $post_id ) : null, 10, 3 ),
	array( 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' )
);

// Privacy.
add_filter( 'wp_privacy_personal_data_exporters', Services::lazy( Privacy\Exporter::class, 'register' ) );
add_filter( 'wp_privacy_personal_data_erasers', Services::lazy( Privacy\Eraser::class, 'register' ) );
add_action( 'admin_init', Services::lazy( Privacy\PolicyText::class, 'suggest' ), 10, 0 );

// Setup and diagnostics.
add_filter( 'plugin_action_links_' . plugin_basename( Manifest::main_file() ), Services::lazy( Onboarding\Onboarding::class, 'add_plugin_link' ) );
add_filter( 'site_status_tests', Services::lazy( Diagnostics\SiteHealth::class, 'add_tests' ) );
add_action( 'admin_post_omobile_trust_cloudflare', Services::lazy( Runtime\ProxyHealth::class, 'trust_cloudflare' ), 10, 0 );

// WP-CLI.
add_action( 'cli_init', Services::lazy( Admin\Commands::class, 'register' ), 10, 0 );
add_action( 'cli_init', Services::lazy( Analytics\Commands::class, 'register' ), 10, 0 );
