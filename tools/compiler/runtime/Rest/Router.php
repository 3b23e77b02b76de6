<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Rest;

use PluginNamespace\Runtime\ClientAddress;
use PluginNamespace\Runtime\Failure;
use PluginNamespace\Runtime\Lifecycle\Installer;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\RateLimitStore;
use PluginNamespace\Runtime\Services;
use PluginNamespace\Runtime\Settings;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Serves the contract's routes: access, rate, size, input, handler, in that order.
 *
 * @internal
 * @phpstan-import-type AccessRule from \PluginNamespace\Runtime\Shapes
 * @phpstan-import-type SettingValues from \PluginNamespace\Runtime\Shapes
 * @phpstan-type Route array{
 *     method: string,
 *     pattern: non-falsy-string,
 *     access: AccessRule,
 *     status: int,
 *     body_bytes: int,
 *     inflated_bytes: int,
 *     raw_body: bool,
 *     depth: positive-int,
 *     rate: array{requests: int|key-of<SettingValues>, seconds: int, per: string}|null,
 *     handler: array{class-string, string},
 *     input: array<string, mixed>,
 *     args: array<string, array<string, mixed>>,
 *     objects: list<list<string>>
 * }
 */
final class Router {
	private const ATTRIBUTE = 'plugin_slug_route';

	private const CORE_INPUT_ERRORS = array( 'rest_invalid_json', 'rest_missing_callback_param' );

	public function __construct( private Installer $installer ) {}

	/** The contract's name for the route that a request matched; null if it is not one of ours. */
	public static function route_name( WP_REST_Request $request ): ?string {
		return $request->get_attributes()[ self::ATTRIBUTE ] ?? null;
	}

	/** @param array<string, Route> $routes By name. */
	public function add( array $routes ): void {
		foreach ( $routes as $name => $route ) {
			register_rest_route(
				Manifest::get( 'rest_namespace' ),
				$route['pattern'],
				array(
					'methods'             => $route['method'],
					'permission_callback' => fn( WP_REST_Request $request ): bool|WP_Error => $this->admit( $route, $request ),
					'callback'            => fn( WP_REST_Request $request ): WP_REST_Response|WP_Error => $this->serve( $name, $route, $request ),
					'args'                => $route['args'],
					self::ATTRIBUTE       => $name,
				)
			);
		}

		add_filter( 'rest_request_parameter_order', array( $this, 'skip_bare_json' ), 10, 2 );
		add_filter( 'rest_request_before_callbacks', array( $this, 'defer_input_error' ), 0, 3 );
		add_filter( 'rest_request_after_callbacks', array( $this, 'add_headers' ), 10, 3 );
	}

	/** Core would go through a body like `"text"` as if it had fields, and log a warning. */
	public function skip_bare_json( mixed $order, WP_REST_Request $request ): mixed {
		/** @var mixed $json Core's documentation says that it is always an array. */
		$json = self::route_name( $request ) ? $request->get_json_params() : null;

		return is_scalar( $json ) ? array_diff( (array) $order, array( 'JSON' ) ) : $order;
	}

	/** Core looks at the input before it looks at the caller, and names neither a body's fault nor its limit. Body and Input do. */
	public function defer_input_error( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
		$is_about_input = $response instanceof WP_Error && in_array( $response->get_error_code(), self::CORE_INPUT_ERRORS, true );

		return $is_about_input && self::route_name( $request ) ? null : $response;
	}

	public function add_headers( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
		if ( ! self::route_name( $request ) ) {
			return $response;
		}
		if ( $response instanceof WP_Error ) {
			$wait     = $response->get_error_data()['retry_after'] ?? null;
			$response = rest_convert_error_to_response( $response );
			if ( $wait ) {
				$response->header( 'Retry-After', (string) $wait );
			}
		}
		// Core marks only a signed-in user's reply, but a guest's can depend on a key or a device.
		if ( $response instanceof WP_REST_Response && ! isset( $response->get_headers()['Cache-Control'] ) ) {
			$response->header( 'Cache-Control', 'private, no-cache' );
		}

		return $response;
	}

	/** @param Route $route */
	private function admit( array $route, WP_REST_Request $request ): bool|WP_Error {
		try {
			if ( ! $this->installer->is_ready() ) {
				$message = __( 'PluginNamespace is updating its database. Try again shortly.', 'plugin-slug' );

				throw new Failure( 'plugin_slug_updating', $message, 503, array( 'retry_after' => 30 ) );
			}
			Services::get( Manifest::get( 'gate' ) )->check( $route['access'], $request );

			return true;
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		}
	}

	/** @param Route $route */
	private function serve( string $name, array $route, WP_REST_Request $request ): WP_REST_Response|WP_Error {
		try {
			if ( $route['rate'] ) {
				$caller   = 'caller' === $route['rate']['per'] ? Services::get( Manifest::get( 'gate' ) )->caller( $request ) : null;
				$caller ??= Services::get( ClientAddress::class )->network();
				$requests = $route['rate']['requests'];
				$requests = is_int( $requests ) ? $requests : (int) Services::get( Settings::class )->get( $requests );
				Services::get( RateLimitStore::class )->enforce( "route:{$name}:{$caller}", $requests, $route['rate']['seconds'] );
			}

			$sent   = $route['raw_body'] ? array() : Body::fields( $request, $route['body_bytes'], $route['inflated_bytes'], $route['depth'] );
			$fields = array_map( 'rawurldecode', $request->get_url_params() ) + $sent + $request->get_query_params();
			$result = Services::call( $route['handler'], Input::value( (object) $fields, $route['input'], '' ), $request );
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		}

		$reply = $result instanceof Reply ? $result : new Reply( $result );
		$body  = array_reduce( $route['objects'], array( self::class, 'keep_object' ), $reply->body() );

		// A 304 has no body, whatever the handler gave.
		return new WP_REST_Response( 304 === $reply->status ? null : $body, $reply->status ?? $route['status'], $reply->headers );
	}

	/**
	 * PHP would send a map that is empty, or keyed 0, 1, 2, as a JSON list.
	 *
	 * @param list<string> $path
	 */
	private static function keep_object( mixed $value, array $path ): mixed {
		if ( ! is_array( $value ) ) {
			return $value;
		}
		$step = array_shift( $path );
		if ( null === $step ) {
			return array_values( $value ) === $value ? (object) $value : $value;
		}
		foreach ( '*' === $step ? $value : array_intersect_key( $value, array( $step => true ) ) as $key => $child ) {
			$value[ $key ] = self::keep_object( $child, $path );
		}

		return $value;
	}
}
