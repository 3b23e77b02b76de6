<?php

declare( strict_types=1 );

namespace OMobile\Storage;

use OMobile_Storage_Interface;

/** @internal */
final class TransientStorage implements OMobile_Storage_Interface {
	public function get( string $key ): mixed {
		// Before WordPress 6.6, a transient's value and its expiry take a query each.
		if ( function_exists( 'wp_prime_option_caches' ) && ! wp_using_ext_object_cache() ) {
			wp_prime_option_caches( array( "_transient_{$key}", "_transient_timeout_{$key}" ) );
		}
		$value = get_transient( $key );

		return false === $value ? null : $value;
	}

	public function set( string $key, mixed $value, int $ttl ): void {
		set_transient( $key, $value, $ttl );
	}

	public function delete( string $key ): void {
		delete_transient( $key );
	}
}
