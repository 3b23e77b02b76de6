<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use PluginNamespace\Listeners;

/**
 * Connects the compiled contract to WordPress. This runs on every request, so it only adds hooks.
 *
 * @internal
 */
final class Plugin {
	public static function boot(): void {
		self::register_tables();

		require_once Manifest::path( 'generated/Listeners.php' );
		Listeners::register();

		// Only then is it known which other plugins are active. The request that activates this one is past it.
		if ( did_action( 'plugins_loaded' ) ) {
			Listeners::register_beside_neighbours();
		} else {
			add_action( 'plugins_loaded', array( Listeners::class, 'register_beside_neighbours' ), PHP_INT_MIN, 0 );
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

	public static function load_translations(): void {
		load_plugin_textdomain( 'plugin-slug', false, dirname( plugin_basename( Manifest::main_file() ) ) . '/languages' );
	}

	public static function register_post_types(): void {
		foreach ( Manifest::load( 'post-types' ) as $name => $args ) {
			register_post_type( $name, $args );
		}
	}
}
