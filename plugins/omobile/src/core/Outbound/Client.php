<?php

declare( strict_types=1 );

namespace OMobile\Outbound;

use CurlHandle;
use CurlMultiHandle;
use Generator;
use OMobile\Runtime\Deadline;
use WP_Http;
use WP_HTTP_Proxy;

// phpcs:disable WordPress.WP.AlternativeFunctions -- WordPress's HTTP API has no HTTP/2, and cannot say whether a failed request left.

/**
 * Sends POSTs side by side, over HTTP/2 where the other side has it. It obeys WordPress's proxy and
 * blocking constants, follows no redirect, and repeats a request only if the other side has turned it away unread.
 *
 * @internal
 */
final class Client {
	private const TIMEOUT_SECONDS = 15;
	private const CONNECT_SECONDS = 5;
	private const BODY_BYTES      = 512 * 1024;
	/** A straggler holds the other answers back no longer than this. */
	private const GATHER_SECONDS = 0.25;
	/** An nghttp2 server hangs up, in mid-batch, after 1,000 stream resets, and cURL 7.88 resets each finished stream. */
	private const REQUESTS_A_CONNECTION = 900;
	/** How often in all a request is offered to a server that turns it away. */
	private const OFFERS = 5;
	/** The error of cURL for a request that it would repeat, but whose body it cannot read again. */
	private const CANNOT_REPEAT = 65;

	private int $requests_sent = 0;

	/** Kept for its open connections. */
	private ?CurlMultiHandle $multi = null;

	public static function is_available(): bool {
		return function_exists( 'curl_multi_init' ) && function_exists( 'curl_multi_exec' );
	}

	public static function has_http2(): bool {
		return self::is_available() && defined( 'CURL_VERSION_HTTP2' ) && ( CURL_VERSION_HTTP2 & ( curl_version()['features'] ?? 0 ) );
	}

	/** Why this site may not or cannot call a URL; null if it can. */
	public static function obstacle( string $url ): ?string {
		if ( ! self::is_available() ) {
			return __( 'PHP on this server lacks cURL or its curl_multi functions. Ask your host to turn them on.', 'omobile' );
		}
		if ( ! ( new WP_Http() )->block_request( $url ) ) {
			return null;
		}

		/* translators: %s: a host name. */
		$message = __( 'WP_HTTP_BLOCK_EXTERNAL blocks %s. Add it to WP_ACCESSIBLE_HOSTS in wp-config.php.', 'omobile' );

		return sprintf( $message, wp_parse_url( $url, PHP_URL_HOST ) );
	}

	public function post( Request $request ): Response {
		return iterator_to_array( $this->post_all( array( $request ) ), false )[0][0];
	}

	/**
	 * Yields the responses in groups as they come, under their requests' keys.
	 *
	 * @param array<int, Request> $requests
	 * @return Generator<array<int, Response>>
	 */
	public function post_all( array $requests ): Generator {
		$deadline = new Deadline( self::TIMEOUT_SECONDS );

		for ( $offer = 1; $requests; $offer++ ) {
			$again = array();
			foreach ( $this->offer( $requests ) as $responses ) {
				if ( $offer < self::OFFERS && ! $deadline->passed() ) {
					$again    += array_filter( $responses, static fn( Response $response ): bool => $response->turned_away );
					$responses = array_diff_key( $responses, $again );
				}
				if ( $responses ) {
					yield $responses;
				}
			}
			$requests = array_intersect_key( $requests, $again );
		}
	}

	/**
	 * @param array<int, Request> $requests
	 * @return Generator<array<int, Response>>
	 */
	private function offer( array $requests ): Generator {
		$done    = array();
		$running = array();
		$log     = new GoAwayLog();

		$this->requests_sent += count( $requests );
		if ( $this->requests_sent > self::REQUESTS_A_CONNECTION ) {
			$this->multi         = null;
			$this->requests_sent = count( $requests );
		}

		foreach ( $requests as $key => $request ) {
			$obstacle = self::obstacle( $request->url );
			if ( $obstacle ) {
				$done[ $key ] = Response::not_sent( $obstacle );
				continue;
			}
			$response       = new Response();
			$handle         = curl_init();
			$tells_refusals = self::repeat_only_refusals( $handle );
			self::prepare( $handle, $request, $response, $tells_refusals );
			$log->watch( $handle );
			curl_multi_add_handle( $this->multi(), $handle );
			$running[ spl_object_id( $handle ) ] = array( $key, $response, $handle, $tells_refusals );
		}

		try {
			for ( $since = microtime( true ); $running; ) {
				curl_multi_exec( $this->multi(), $active );
				for ( $info = curl_multi_info_read( $this->multi() ); $info; $info = curl_multi_info_read( $this->multi() ) ) {
					list($key, $response, $handle, $tells_refusals) = $running[ spl_object_id( $info['handle'] ) ];
					unset( $running[ spl_object_id( $handle ) ] );
					$done[ $key ] = self::finish( $handle, $response, $info['result'], $tells_refusals, $log );
					curl_multi_remove_handle( $this->multi(), $handle );
				}
				if ( $running && $done && microtime( true ) - $since > self::GATHER_SECONDS ) {
					yield $done;
					$done  = array();
					$since = microtime( true );
				}
				if ( $running && curl_multi_select( $this->multi(), 0.05 ) < 1 ) {
					usleep( 500 );
				}
			}
		} finally {
			// If the caller gave up, its requests must not go out with the next caller's.
			foreach ( $running as $left ) {
				curl_multi_remove_handle( $this->multi(), $left[2] );
			}
		}

		if ( $done ) {
			yield $done;
		}
	}

	private function multi(): CurlMultiHandle {
		if ( ! $this->multi ) {
			$this->multi = curl_multi_init();
			curl_multi_setopt( $this->multi, CURLMOPT_MAXCONNECTS, 128 );
			if ( self::has_http2() ) {
				curl_multi_setopt( $this->multi, CURLMOPT_PIPELINING, CURLPIPE_MULTIPLEX );
			}
		}

		return $this->multi;
	}

	private static function prepare( CurlHandle $handle, Request $request, Response $response, bool $tells_refusals ): void {
		$headers = array( 'Expect:' );
		foreach ( $request->headers + array(
			'Content-Type' => 'application/json',
			'User-Agent'   => 'OMobile',
		) as $name => $value ) {
			$headers[] = "{$name}: " . strtr( $value, "\r\n\0", '   ' );
		}

		curl_setopt_array(
			$handle,
			array(
				CURLOPT_URL            => $request->url,
				CURLOPT_PROTOCOLS      => CURLPROTO_HTTP | CURLPROTO_HTTPS,
				CURLOPT_HTTPHEADER     => $headers,
				CURLOPT_TIMEOUT        => self::TIMEOUT_SECONDS,
				CURLOPT_CONNECTTIMEOUT => self::CONNECT_SECONDS,
				// When a reused connection dies, cURL silently repeats a POST. It cannot repeat a body that it reads from a function.
				CURLOPT_UPLOAD         => true,
				CURLOPT_CUSTOMREQUEST  => 'POST',
				CURLOPT_INFILESIZE     => strlen( $request->body ),
				CURLOPT_READFUNCTION   => self::body_reader( $request, $response, $tells_refusals ),
				CURLOPT_HEADERFUNCTION => static function ( CurlHandle $handle, string $line ) use ( $response ): int {
					$response->read_header( $line );

					return strlen( $line );
				},
				CURLOPT_WRITEFUNCTION  => static function ( CurlHandle $handle, string $chunk ) use ( $response ): int {
					$response->body .= $chunk;

					return strlen( $response->body ) > self::BODY_BYTES ? 0 : strlen( $chunk );
				},
			) + self::route( $request )
		);
	}

	private static function body_reader( Request $request, Response $response, bool $tells_refusals ): callable {
		$unsent = $request->body;

		return static function ( CurlHandle $handle, mixed $stream, int $length ) use ( &$unsent, $request, $response, $tells_refusals ): string {
			// Refused before any of the body could leave, cURL starts over by itself, and expects the body again.
			if ( $tells_refusals && '' === $unsent && ! curl_getinfo( $handle, CURLINFO_SIZE_UPLOAD ) ) {
				$unsent = $request->body;
			}
			$response->transmitted = true;
			$chunk                 = substr( $unsent, 0, $length );
			$unsent                = substr( $unsent, $length );

			return $chunk;
		};
	}

	/** @return array<int, mixed> The options that say how to reach the other side. */
	private static function route( Request $request ): array {
		$secure = str_starts_with( strtolower( $request->url ), 'https:' );
		/** This filter is documented in wp-includes/class-wp-http.php. It may name a certificate bundle, but cannot turn the check off. */
		$bundle  = apply_filters( 'https_ssl_verify', ABSPATH . WPINC . '/certificates/ca-bundle.crt', $request->url );
		$options = array( CURLOPT_CAINFO => is_string( $bundle ) ? $bundle : ABSPATH . WPINC . '/certificates/ca-bundle.crt' );

		if ( $secure && self::has_http2() ) {
			$options += array(
				CURLOPT_HTTP_VERSION => CURL_HTTP_VERSION_2_0,
				CURLOPT_PIPEWAIT     => true,
			);
		}
		$host = (string) wp_parse_url( $request->url, PHP_URL_HOST );
		if ( $request->addresses && ! WP_Http::is_ip_address( trim( $host, '[]' ) ) ) {
			$port                       = wp_parse_url( $request->url, PHP_URL_PORT ) ?? ( $secure ? 443 : 80 );
			$options[ CURLOPT_RESOLVE ] = array( "{$host}:{$port}:" . implode( ',', $request->addresses ) );
		}

		$proxy = new WP_HTTP_Proxy();
		if ( $proxy->is_enabled() && $proxy->send_through_proxy( $request->url ) ) {
			$options += array(
				CURLOPT_PROXY     => $proxy->host(),
				CURLOPT_PROXYPORT => (int) $proxy->port(),
			);
			$options += $proxy->use_authentication() ? array(
				CURLOPT_PROXYAUTH    => CURLAUTH_ANY,
				CURLOPT_PROXYUSERPWD => $proxy->authentication(),
			) : array();
		}

		return $options;
	}

	/**
	 * Two things make cURL try to repeat a request: a reused connection died, or HTTP/2 refused the stream, with
	 * REFUSED_STREAM or by a GOAWAY. Only the second proves that nothing was processed, yet both end in CANNOT_REPEAT.
	 * This RTSP option, which HTTP otherwise ignores, is the one switch that turns the first off (see
	 * Curl_retry_request() in cURL's transfer.c). False where cURL is built without it.
	 */
	private static function repeat_only_refusals( CurlHandle $handle ): bool {
		return defined( 'CURL_RTSPREQ_RECEIVE' ) && curl_setopt( $handle, CURLOPT_RTSP_REQUEST, CURL_RTSPREQ_RECEIVE );
	}

	/** While none of the body has left, cURL starts over by itself. After five times it gives up, with an error that has no code of its own. */
	private static function would_have_repeated( CurlHandle $handle, int $result ): bool {
		$gave_up = str_starts_with( curl_error( $handle ), 'Connection died, tried' );

		return $gave_up || self::CANNOT_REPEAT === $result;
	}

	private static function finish( CurlHandle $handle, Response $response, int $result, bool $tells_refusals, GoAwayLog $log ): Response {
		$response->status       = curl_getinfo( $handle, CURLINFO_RESPONSE_CODE );
		$response->milliseconds = (int) ( 1000 * curl_getinfo( $handle, CURLINFO_TOTAL_TIME ) );
		if ( $response->status ) {
			return $response;
		}

		$response->turned_away = ( $tells_refusals && self::would_have_repeated( $handle, $result ) ) || $log->was_refused( $handle );
		$response->error       = match ( true ) {
			$response->turned_away => __( 'The server turned the request away unread.', 'omobile' ),
			self::CANNOT_REPEAT === $result, CURLE_OK === $result => __( 'The connection closed before an answer came.', 'omobile' ),
			default => curl_error( $handle ),
		};

		return $response;
	}
}
