<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Lifecycle;

use PluginNamespace\Runtime\Manifest;

/**
 * The contract's roles and capabilities on the current site.
 *
 * @internal
 */
final class Roles {
	public static function add(): void {
		$footprint = Manifest::footprint();

		foreach ( $footprint['roles'] as $name => $role ) {
			add_role( $name, $role['label'], array_fill_keys( $role['capabilities'], true ) );
		}
		foreach ( $footprint['capabilities'] as $capability => $roles ) {
			foreach ( $roles as $name ) {
				get_role( $name )?->add_cap( $capability );
			}
		}
	}

	public static function remove(): void {
		global $wpdb;

		$footprint    = Manifest::footprint();
		$roles        = array_keys( $footprint['roles'] );
		$capabilities = array_keys( $footprint['capabilities'] );

		// A user's roles and own capabilities are keys of one array, so remove_cap() takes out either.
		foreach ( array( ...$roles, ...$capabilities ) as $name ) {
			// phpcs:disable WordPress.DB.SlowDBQuery -- Once, on uninstall.
			$holders = get_users(
				array(
					'fields'       => 'ID',
					'meta_key'     => "{$wpdb->prefix}capabilities",
					'meta_value'   => "\"{$name}\"",
					'meta_compare' => 'LIKE',
				)
			);
			// phpcs:enable
			foreach ( $holders as $id ) {
				( new \WP_User( (int) $id ) )->remove_cap( $name );
			}
		}
		foreach ( wp_roles()->role_objects as $role ) {
			foreach ( array_intersect( $capabilities, array_keys( $role->capabilities ) ) as $capability ) {
				$role->remove_cap( $capability );
			}
		}
		foreach ( $roles as $name ) {
			remove_role( $name );
		}
	}
}
