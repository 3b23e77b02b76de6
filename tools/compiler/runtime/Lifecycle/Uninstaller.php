<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Lifecycle;

use PluginNamespace\Runtime\Jobs;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Plugin;
use PluginNamespace\Runtime\Services;

/**
 * Removes what the contract says the plugin made, from every site. Each step can be repeated, so a
 * deletion that the host cut short is finished by deleting again.
 *
 * @internal
 */
final class Uninstaller {
	public function __construct( private SchemaStore $schema, private FootprintStore $footprint ) {}

	public function run(): void {
		Plugin::register_tables();
		Sites::each( null, array( $this, 'clear_site' ) );

		foreach ( Manifest::footprint()['user_meta'] as $key ) {
			$this->footprint->delete_meta( 'user', $key );
		}
	}

	public function clear_site(): void {
		global $wpdb;

		$made = Manifest::footprint();

		foreach ( $made['uninstall'] as $step ) {
			Services::call( $step );
		}
		Jobs::unschedule();
		Roles::remove();

		foreach ( Manifest::get( 'post_types' ) as $type ) {
			$this->footprint->delete_posts( $type );
		}
		foreach ( $made['post_meta'] as $key ) {
			$this->footprint->delete_meta( 'post', $key );
		}
		foreach ( $made['user_options'] as $key ) {
			$this->footprint->delete_meta( 'user', $wpdb->prefix . $key );
		}
		$this->schema->drop();

		// By name, or by the whole slug: a short table prefix may start other plugins' options too.
		foreach ( $made['options'] as $name ) {
			delete_option( $name );
		}
		foreach ( array( '', '_transient_', '_transient_timeout_' ) as $kind ) {
			$this->footprint->delete_options( "{$kind}plugin_slug_" );
		}
		if ( Manifest::get( 'post_types' ) ) {
			delete_option( 'rewrite_rules' );
		}
	}
}
