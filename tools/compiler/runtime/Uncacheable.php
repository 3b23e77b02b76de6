<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Keeps this request's reply out of page caches, most of which ignore `Cache-Control`.
 *
 * @internal
 */
final class Uncacheable {
	public static function mark(): void {
		// Cache Enabler, WP Super Cache, W3 Total Cache and WP Rocket.
		defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );

		do_action( 'litespeed_control_set_nocache', 'PluginNamespace' );

		// For nginx, which many hosts set to ignore `Cache-Control`.
		if ( ! headers_sent() ) {
			header( 'X-Accel-Expires: 0' );
		}
	}
}
