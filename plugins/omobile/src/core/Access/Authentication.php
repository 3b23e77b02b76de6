<?php

declare( strict_types=1 );

namespace OMobile\Access;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Router;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Uncacheable;
use WP_REST_Request;

/**
 * Makes an access token's user the current user, on the namespaces that accept tokens and nowhere else.
 *
 * @internal
 * @phpstan-import-type CallerKey from Caller
 */
final class Authentication {
	/** @var array<int, array{user_id: int, key: CallerKey|null}> For each request in progress, innermost last: the user to put back, and its key. */
	private array $open = array();

	public function __construct( private Callers $callers, private Settings $settings ) {}

	/**
	 * The key that the request in progress was made with.
	 *
	 * @return CallerKey|null
	 */
	public function current_key(): ?array {
		return $this->open ? end( $this->open )['key'] : null;
	}

	/** Whether the request in progress was made with a `read` key, which must learn no credential. */
	public function is_read_key(): bool {
		return 'read' === ( $this->current_key()['scope'] ?? null );
	}

	/** Runs ahead of plugins that close the API to guests, and of core's checks on a route's arguments. */
	public function authenticate( mixed $result ): mixed {
		$route   = $GLOBALS['wp']->query_vars['rest_route'] ?? null;
		$request = new WP_REST_Request();
		$request->set_headers( rest_get_server()->get_headers( wp_unslash( $_SERVER ) ) );
		$bearer = Bearer::of( $request );

		if ( null !== $result || ! is_string( $route ) || ! $this->applies( $bearer, $route ) ) {
			return $result;
		}
		// Without a cookie, a page cache would take this for a guest's request, and give the reply to everyone.
		Uncacheable::mark();
		$caller = $this->callers->ahead_of_dispatch( $bearer );
		wp_set_current_user( $caller->user_id() );

		// A bad token is refused in enter() or by the gate, which knows the routes that ignore it.
		return $caller->session ? true : null;
	}

	/** Also serves requests that PHP makes with rest_do_request(), which core does not authenticate. */
	public function enter( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
		$ours = null !== Router::route_name( $request );
		if ( ! $ours && ! $this->applies( Bearer::of( $request ), $request->get_route() ) ) {
			return $response;
		}
		$caller = $this->callers->of( $request );

		$this->open[ spl_object_id( $request ) ] = array(
			'user_id' => get_current_user_id(),
			'key'     => $caller->key,
		);
		if ( $caller->session ) {
			wp_set_current_user( $caller->user_id() );
		}
		try {
			if ( $caller->count_use ) {
				( $caller->count_use )();
			}
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		}

		return $caller->refusal && ! $ours ? $caller->refusal->to_wp_error() : $response;
	}

	/** Putting the user back keeps one request of a batch from signing in the next. */
	public function leave( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
		$entered = $this->open[ spl_object_id( $request ) ] ?? null;
		if ( $entered ) {
			unset( $this->open[ spl_object_id( $request ) ] );
			wp_set_current_user( $entered['user_id'] );
		}

		return $response;
	}

	private function applies( string $bearer, string $route ): bool {
		return Bearer::is_our_token( $bearer ) && $this->accepts_tokens_on( $route );
	}

	public function accepts_tokens_on( string $route ): bool {
		foreach ( array( 'omobile/v1', 'oforum/v1', ...$this->settings->get( 'omobile_token_namespaces' ) ) as $accepted ) {
			if ( 0 === stripos( "{$route}/", '/' . trim( $accepted, '/' ) . '/' ) ) {
				return true;
			}
		}

		return false;
	}
}
