<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Runtime\AddressGuard;
use WP_Http;

/**
 * Requests an address that a member wrote, under core's safe HTTP rules and within limits of size and time.
 *
 * @internal
 */
final class Fetcher {
	/** For one address with all its redirects. */
	public const SECONDS = 5;

	private const MAX_REDIRECTS = 3;
	private const OEMBED_BYTES  = 64 * 1024;

	/** A longer body is cut off. Each redirect is followed here, so that its target is checked as the first address was. */
	public function get( string $url, string $accept, int $max_bytes ): Response {
		$ends_at = microtime( true ) + self::SECONDS;

		for ( $redirects = 0; $redirects <= self::MAX_REDIRECTS; $redirects++ ) {
			$address = self::address_of( $url );
			if ( null === $address ) {
				break;
			}
			list( $answer, $body ) = self::request( $url, $address, $accept, $max_bytes, max( 1, $ends_at - microtime( true ) ) );

			$status   = (int) wp_remote_retrieve_response_code( $answer );
			$header   = static fn( string $name ): string => (string) current( (array) wp_remote_retrieve_header( $answer, $name ) );
			$location = $status >= 300 && $status < 400 ? $header( 'location' ) : '';
			if ( '' === $location ) {
				return new Response( $url, $status, strtolower( $header( 'content-type' ) ), $body );
			}
			$url = WP_Http::make_absolute_url( $location, $url );
		}

		return new Response( $url, Response::REFUSED );
	}

	/** @return array<string, string> Empty unless it is of a provider on WordPress's list, and that one answers. */
	public function oembed( string $url ): array {
		$oembed   = _wp_oembed_get_object();
		$provider = $oembed->get_provider( $url, array( 'discover' => false ) );
		if ( ! $provider || ( new WP_Http() )->block_request( $provider ) ) {
			return array();
		}
		$limits = static fn( array $args ): array => array(
			'timeout'             => self::SECONDS,
			'limit_response_size' => self::OEMBED_BYTES,
		) + $args;

		add_filter( 'oembed_remote_get_args', $limits );
		$answer = $oembed->fetch( $provider, $url );
		remove_filter( 'oembed_remote_get_args', $limits );

		return $answer ? array_map( 'strval', array_filter( (array) $answer, 'is_scalar' ) ) : array();
	}

	/** Null for one that is not to be requested. Older versions of core let a cloud's internal ranges through. */
	private static function address_of( string $url ): ?string {
		// A site that blocks outside calls does not want outside look-ups either.
		if ( ( new WP_Http() )->block_request( $url ) || ! wp_http_validate_url( $url ) ) {
			return null;
		}
		$host    = (string) wp_parse_url( $url, PHP_URL_HOST );
		$address = gethostbyname( $host );

		$is_allowed = AddressGuard::allows( $address )
			|| strtolower( $host ) === wp_parse_url( home_url(), PHP_URL_HOST )
			// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's own way for an owner to allow a private host.
			|| apply_filters( 'http_request_host_is_external', false, $host, $url );

		return $is_allowed ? $address : null;
	}

	/** @return array{array<string, mixed>|\WP_Error, string} Core's answer, and the body. */
	private static function request( string $url, string $address, string $accept, int $max_bytes, float $seconds ): array {
		require_once ABSPATH . 'wp-admin/includes/file.php';

		// Into a file, since core would inflate a body that it holds, to any size.
		$file = wp_tempnam( 'oforum-link' );
		$pin  = static fn( \CurlHandle $handle ): bool => self::pin( $handle, $url, $address );
		$args = array(
			'timeout'             => $seconds,
			'redirection'         => 0,
			'limit_response_size' => $max_bytes,
			'stream'              => true,
			'filename'            => $file,
			'headers'             => array( 'Accept' => $accept ),
		);

		add_action( 'http_api_curl', $pin );
		try {
			// phpcs:ignore WordPress.WP.AlternativeFunctions -- A temporary file of this request.
			return array( wp_safe_remote_get( $url, $args ), (string) file_get_contents( $file, length: max( 0, $max_bytes ) ) );
		} finally {
			remove_action( 'http_api_curl', $pin );
			wp_delete_file( $file );
		}
	}

	/** A name can be pointed elsewhere between the check and the request. */
	private static function pin( \CurlHandle $handle, string $url, string $address ): bool {
		$parts = (array) wp_parse_url( $url );
		$port  = $parts['port'] ?? ( 'https' === strtolower( $parts['scheme'] ?? '' ) ? 443 : 80 );

		// phpcs:ignore WordPress.WP.AlternativeFunctions -- Core has no argument for it.
		return curl_setopt( $handle, CURLOPT_RESOLVE, array( ( $parts['host'] ?? '' ) . ":{$port}:{$address}" ) );
	}
}
