<?php

declare( strict_types=1 );

namespace OMobile\Monitor;

use OMobile\AppText\Text;
use OMobile\DailyLimits\UsedUp;
use OMobile\Runtime\Lifecycle\Installer;
use WP;
use WP_REST_Response;

/**
 * Logs the HTTP request in progress when PHP shuts down, so that one which ends in a fatal error is logged too.
 *
 * @internal
 */
final class Recorder {
	private const METHODS = array( 'GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD' );

	private string $path       = '';
	private string $pattern    = '';
	private string $error_code = '';
	private bool $answered     = false;

	public function __construct( private LogStore $log, private Installer $installer ) {}

	public static function is_monitored( WP $wp ): bool {
		$path = $wp->query_vars['rest_route'] ?? null;
		if ( ! is_string( $path ) ) {
			return false;
		}

		// The forum's own pages call its routes too, and those calls are not the app's.
		$credentials = wp_array_slice_assoc( $_SERVER, array( 'HTTP_AUTHORIZATION', 'REDIRECT_HTTP_AUTHORIZATION', 'HTTP_X_OM_AUTHORIZATION' ) );
		$is_app      = isset( $_SERVER['HTTP_X_OM_INSTALL_ID'] ) || preg_grep( '/^\s*Bearer\s/i', $credentials );

		$namespaces = apply_filters( 'omobile_monitored_namespaces', $is_app ? array( 'omobile/v1', 'oforum/v1' ) : array( 'omobile/v1' ) );
		foreach ( (array) $namespaces as $logged ) {
			if ( 0 === stripos( "{$path}/", '/' . trim( $logged, '/' ) . '/' ) ) {
				return true;
			}
		}

		return false;
	}

	public function watch( WP $wp ): void {
		$this->path = $wp->query_vars['rest_route'];

		add_filter( 'rest_dispatch_request', array( $this, 'dispatched' ), 0, 3 );
		add_filter( 'rest_pre_serve_request', array( $this, 'answered' ), 0, 2 );
		add_action( 'shutdown', array( $this, 'record' ), PHP_INT_MAX );
	}

	/** The first is the HTTP request's own. Any later ones are made by its handler. */
	public function dispatched( mixed $result, mixed $request, string $pattern ): mixed {
		$this->pattern = '' === $this->pattern ? $pattern : $this->pattern;

		return $result;
	}

	public function answered( mixed $served, mixed $response ): mixed {
		$this->answered = true;
		if ( $response instanceof WP_REST_Response ) {
			$body             = $response->is_error() ? $response->get_data() : null;
			$this->error_code = is_array( $body ) ? Text::of( $body['code'] ?? $body['errorCode'] ?? '', 64 ) : '';
			$this->pattern    = $response->get_matched_route() ? $response->get_matched_route() : $this->pattern;
		}

		return $served;
	}

	public function record(): void {
		// phpcs:disable WordPress.Security.NonceVerification.Recommended -- Only read for the log, as core reads it.
		$method = strtoupper( sanitize_key( $_GET['_method'] ?? $_SERVER['HTTP_X_HTTP_METHOD_OVERRIDE'] ?? $_SERVER['REQUEST_METHOD'] ?? '' ) );
		// phpcs:enable
		// A browser's preflight reaches no route.
		if ( 'OPTIONS' === $method || ! $this->installer->is_ready() ) {
			return;
		}
		// Where PHP displays errors, it sends a fatal one with status 200.
		$died   = ! $this->answered && ( error_get_last()['type'] ?? 0 ) & ( E_ERROR | E_PARSE | E_COMPILE_ERROR | E_USER_ERROR );
		$status = $died ? 500 : (int) http_response_code();
		if ( $status < 500 && UsedUp::today( 'api_log' ) ) {
			return;
		}

		// The app need not wait for the log's write to reach the disk.
		if ( function_exists( 'fastcgi_finish_request' ) ) {
			fastcgi_finish_request();
		}

		$this->log->add(
			in_array( $method, self::METHODS, true ) ? $method : 'OTHER',
			self::ascii( (string) preg_replace( '/\(\?P?<(\w+)>((?:[^()\\\\]++|\\\\.|\((?2)\))*+)\)/', '{$1}', $this->pattern ), 150 ),
			// A client that builds its address wrongly puts its query in the path.
			self::ascii( Text::redacted( substr( $this->path, 0, min( 2000, strcspn( $this->path, '?&' ) ) ) ), 191 ),
			$status,
			$died ? 'php_fatal_error' : self::ascii( $this->error_code, 64 ),
			max( 0, (int) round( 1000 * timer_float() ) ),
			time()
		);
	}

	/** Anything else would cost $wpdb a query for the table's character set. */
	private static function ascii( string $text, int $length ): string {
		return substr( (string) preg_replace_callback( '/[^!-~]++/', static fn( array $found ): string => rawurlencode( $found[0] ), $text ), 0, $length );
	}
}
