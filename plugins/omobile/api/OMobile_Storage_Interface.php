<?php

declare( strict_types=1 );

/**
 * A cache for the `omobile_storage_adapter` filter. It may lose a value at any time. On a network, it
 * must keep each site's keys apart.
 *
 * Return types are left open so that an adapter can pass on what its client returns.
 */
interface OMobile_Storage_Interface {
	/** @return mixed What was stored, or null or false if there is nothing. */
	public function get( string $key );

	/**
	 * @param mixed $value May hold arrays and stdClass objects, so serialise it as PHP does.
	 * @param int   $ttl   Seconds to keep it.
	 * @return mixed Ignored.
	 */
	public function set( string $key, mixed $value, int $ttl );

	/** @return mixed Ignored. */
	public function delete( string $key );
}
