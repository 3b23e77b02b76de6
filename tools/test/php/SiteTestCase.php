<?php

namespace Testing;

use PHPUnit\Framework\TestCase;
use WP_REST_Request;

/** Each test starts on the site as installed, and fails if it leaves a line in the PHP error log. */
abstract class SiteTestCase extends TestCase {
	private $hooks;
	private $server;

	protected function setUp(): void {
		$this->hooks  = array_map( static fn( $hook ) => clone $hook, $GLOBALS['wp_filter'] );
		$this->server = $_SERVER;
	}

	protected function assertPostConditions(): void {
		$log = $this->take_log();
		if ( $log ) {
			$this->fail( "PHP logged:\n{$log}" );
		}
	}

	protected function tearDown(): void {
		global $wpdb;

		// An exception that leaves a hook leaves it running, as far as core knows.
		$GLOBALS['wp_current_filter'] = array();

		$GLOBALS['wp_filter'] = $this->hooks;
		$_SERVER              = $this->server;

		$wpdb->query( 'CALL restore_snapshot()' );
		$this->take_log();
		$this->take_file( 'mail.log' );
		$this->next_request();
		wp_roles()->for_site();
		wp_set_current_user( 0 );
		$GLOBALS['wp_rest_server'] = null;
	}

	/** Forgets what a PHP process forgets between requests. */
	protected function next_request() {
		wp_cache_flush();
		\OMobile\Runtime\Services::reset();
		\OForum\Runtime\Services::reset();
	}

	/** Takes a login from accounts.json, a user id, or null for a guest. Returns the id. */
	protected function act_as( $user ) {
		return wp_set_current_user( is_string( $user ) ? username_exists( $user ) : (int) $user )->ID;
	}

	/**
	 * Calls a route and returns its status, its headers, and its body as a client would decode it.
	 * A string is sent as it is. An array is the query of a GET or DELETE, and JSON otherwise.
	 */
	protected function rest( $method, $route, $input = array(), $headers = array() ) {
		$request = new WP_REST_Request( $method, $route );
		if ( is_array( $input ) && in_array( $method, array( 'GET', 'DELETE' ), true ) ) {
			parse_str( http_build_query( $input ), $query );
			$request->set_query_params( $query );
		} else {
			$request->set_header( 'content-type', 'application/json' );
			$request->set_body( is_string( $input ) ? $input : wp_json_encode( (object) $input, JSON_PRESERVE_ZERO_FRACTION ) );
		}
		$request->set_headers( $headers, false );

		$response = rest_do_request( $request );
		$json     = wp_json_encode( $response->get_data() );

		return (object) array(
			'status'  => $response->get_status(),
			'headers' => $response->get_headers(),
			'json'    => $json,
			'body'    => json_decode( $json, true ),
		);
	}

	/** The SQL that the work ran. */
	protected function queries_of( $work ) {
		$queries = array();
		$record  = static function ( $sql ) use ( &$queries ) {
			$queries[] = $sql;

			return $sql;
		};

		add_filter( 'query', $record );
		$work();
		remove_filter( 'query', $record );

		return $queries;
	}

	/** What PHP logged so far, for a test that expects it. */
	protected function take_log() {
		return $this->take_file( 'debug.log' );
	}

	/** The arguments of each wp_mail() call so far. */
	protected function take_mail() {
		return array_map( static fn( $line ) => json_decode( $line, true ), array_filter( explode( "\n", $this->take_file( 'mail.log' ) ) ) );
	}

	private function take_file( $name ) {
		$path = WP_CONTENT_DIR . "/{$name}";
		$text = is_file( $path ) ? file_get_contents( $path ) : '';
		file_put_contents( $path, '' );

		return $text;
	}
}
