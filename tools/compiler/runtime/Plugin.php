<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use PluginNamespace\Runtime\Copies\Hold;
use PluginNamespace\Runtime\Copies\HoldNotice;
use PluginNamespace\Runtime\Copies\SiteCommand;
use PluginNamespace\Runtime\Lifecycle\Activation;
use PluginNamespace\Runtime\Lifecycle\Installer;
use PluginNamespace\Runtime\Lifecycle\UpdateNotice;
use PluginNamespace\Runtime\Rest\RouteTable;

/**
 * Connects the compiled contract to WordPress. This runs on every request, so it only adds hooks.
 *
 * @internal
 */
final class Plugin {
	public static function boot(): void {
		self::register_tables();

		add_action( 'init', array( self::class, 'load_translations' ), 0 );
		add_action( 'init', array( self::class, 'register_post_types' ) );
		add_action( 'wp_loaded', Services::lazy( Installer::class, 'update' ), 0, 0 );
		add_action( 'rest_api_init', Services::lazy( RouteTable::class, 'register' ), 10, 0 );
		add_filter( 'contract_runtime_rest_namespaces', static fn( array $names ): array => array( ...$names, Manifest::get( 'rest_namespace' ) ) );
		// Core fills a new site's tables at priority 10.
		add_action( 'wp_initialize_site', Services::lazy( Activation::class, 'add_site' ), 100 );
		add_action( 'admin_notices', Services::lazy( UpdateNotice::class, 'show' ), 10, 0 );
		add_action( 'admin_post_plugin_slug_retry_update', Services::lazy( UpdateNotice::class, 'retry' ), 10, 0 );

		// Copies of the site. The hold is looked at after the update, as it may read the tables.
		add_action( 'wp_loaded', Services::lazy( Hold::class, 'watch' ), 1, 0 );
		add_filter( 'contract_runtime_holds', Services::lazy( Hold::class, 'add_to' ) );
		add_action( 'admin_notices', Services::lazy( HoldNotice::class, 'show' ), 10, 0 );
		add_action( 'admin_post_plugin_slug_answer_copy', Services::lazy( HoldNotice::class, 'answer' ), 10, 0 );
		add_filter( 'site_status_tests', Services::lazy( HoldNotice::class, 'add_health_test' ) );
		add_action( 'cli_init', array( self::class, 'register_commands' ), 10, 0 );

		// phpcs:ignore WordPress.WP.CronInterval -- Queues are worked every minute.
		add_filter( 'cron_schedules', array( Jobs::class, 'add_minute' ) );
		// Cron tools and restored backups lose events.
		add_action( 'admin_init', array( Jobs::class, 'schedule' ), 10, 0 );
		foreach ( array_keys( Manifest::get( 'jobs' ) ) as $hook ) {
			add_action( $hook, static fn() => Services::get( Jobs::class )->run( $hook ), 10, 0 );
		}
	}

	/** Core then keeps `$wpdb->{name}` right across switch_to_blog(), and drops the tables with their site. */
	public static function register_tables(): void {
		global $wpdb;

		foreach ( array_diff( Manifest::get( 'tables' ), $wpdb->tables ) as $name ) {
			$wpdb->tables[] = $name;
			$wpdb->{$name}  = $wpdb->prefix . $name;
		}
	}

	public static function register_commands(): void {
		\WP_CLI::add_command( 'plugin-slug site', Services::get( SiteCommand::class ) );
	}

	public static function load_translations(): void {
		load_plugin_textdomain( 'plugin-slug', false, dirname( plugin_basename( Manifest::main_file() ) ) . '/languages' );
	}

	public static function register_post_types(): void {
		foreach ( Manifest::load( 'post-types' ) as $name => $args ) {
			register_post_type( $name, $args );
		}
	}
}
