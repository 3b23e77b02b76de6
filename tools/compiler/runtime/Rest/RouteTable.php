<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Rest;

use PluginNamespace\Runtime\Manifest;
use WP_REST_Request;

/**
 * Gives core the contract's routes. Core goes through every route several times in a request, so an
 * HTTP request for one of ours gets only its section, such as `/auth`, until PHP asks for another.
 *
 * @internal
 * @phpstan-import-type Route from Router
 */
final class RouteTable {
	/** @var array<string, Route> */
	private array $held_back = array();

	private ?string $section = null;

	public function __construct( private Router $router ) {}

	public function register(): void {
		$path   = defined( 'REST_REQUEST' ) ? $GLOBALS['wp']->query_vars['rest_route'] ?? null : null;
		$routes = Manifest::load( 'routes' );
		$prefix = '/' . Manifest::get( 'rest_namespace' );

		$this->section   = is_string( $path ) ? self::section( $path ) : null;
		$this->held_back = null === $this->section ? array() : array_filter( $routes, fn( array $route ): bool => ! str_starts_with( "{$prefix}{$route['pattern']}/", (string) $this->section ) );
		if ( $this->held_back ) {
			add_filter( 'rest_pre_dispatch', array( $this, 'add_the_rest' ), PHP_INT_MIN, 3 );
		}

		$this->router->add( array_diff_key( $routes, $this->held_back ) );
	}

	public function add_the_rest( mixed $result, mixed $server, WP_REST_Request $request ): mixed {
		if ( $this->held_back && self::section( $request->get_route() ) !== $this->section ) {
			$this->router->add( $this->held_back );
			$this->held_back = array();
		}

		return $result;
	}

	/** Null for an index, and for other plugins' paths: their handlers may list every route. */
	private static function section( string $path ): ?string {
		/**
		 * Filters the namespaces of the plugins that run on this runtime.
		 *
		 * @internal
		 * @param list<string> $namespaces
		 */
		$namespaces = (array) apply_filters( 'contract_runtime_rest_namespaces', array() );

		return preg_match( '#^/([^/]+/[^/]+)/[\w-]+(?=/|$)#D', strtolower( $path ), $found ) && in_array( $found[1], $namespaces, true ) ? "{$found[0]}/" : null;
	}
}
