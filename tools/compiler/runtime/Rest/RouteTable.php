<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Rest;

use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Uncacheable;
use WP_REST_Request;

/**
 * Gives core the contract's routes, always all of them. Only an HTTP request to the other plugin of
 * this runtime goes without, until PHP asks for a route outside that namespace.
 *
 * @internal
 */
final class RouteTable {
	public function __construct( private Router $router ) {}

	/**
	 * @param list<string> $namespaces
	 * @return list<string>
	 */
	public static function add_namespace( array $namespaces ): array {
		return array( ...$namespaces, Manifest::get( 'rest_namespace' ) );
	}

	public function register(): void {
		$path = defined( 'REST_REQUEST' ) ? $GLOBALS['wp']->query_vars['rest_route'] ?? null : null;

		// A guest's reply can depend on a key or a device, which no page cache knows of.
		if ( is_string( $path ) && 0 === stripos( "{$path}/", '/' . Manifest::get( 'rest_namespace' ) . '/' ) ) {
			Uncacheable::mark();
		}
		if ( is_string( $path ) && self::is_for_other_plugin( $path ) ) {
			add_filter( 'rest_pre_dispatch', array( $this, 'register_when_asked' ), PHP_INT_MIN, 3 );
		} else {
			$this->router->add( Manifest::load( 'routes' ) );
		}
	}

	public function register_when_asked( mixed $result, mixed $server, WP_REST_Request $request ): mixed {
		if ( ! self::is_for_other_plugin( $request->get_route() ) ) {
			remove_filter( 'rest_pre_dispatch', array( $this, 'register_when_asked' ), PHP_INT_MIN );
			$this->router->add( Manifest::load( 'routes' ) );
		}

		return $result;
	}

	/** False for the index, and for any third plugin's path: its handler may list every route. */
	private static function is_for_other_plugin( string $path ): bool {
		/**
		 * Filters the namespaces of the plugins that run on this runtime.
		 *
		 * @internal
		 * @param list<string> $namespaces
		 */
		$namespaces = (array) apply_filters( 'contract_runtime_rest_namespaces', array() );
		$others     = array_diff( $namespaces, array( Manifest::get( 'rest_namespace' ) ) );

		return preg_match( '#^/([^/]+/[^/]+)#', strtolower( $path ), $found ) && in_array( $found[1], $others, true );
	}
}
