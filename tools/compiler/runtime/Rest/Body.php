<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Rest;

use JsonException;
use PluginNamespace\Runtime\Failure;
use PluginNamespace\Runtime\Manifest;
use stdClass;
use WP_REST_Request;

/**
 * Reads a request's body, within its route's limits.
 *
 * @internal
 */
final class Body {
	/** Skips whole pairs and escaped backslashes, and matches what is left: the escape of half a character. */
	private const LONE_SURROGATE = '/\\\\(?:u[dD][89abAB]..\\\\u[dD][c-fC-F]..|\\\\)(*SKIP)(*FAIL)|\\\\u[dD][89a-fA-F][[:xdigit:]]{2}/';

	/** The body of a route that declares `rawBody`, with its gzip undone. */
	public static function raw( WP_REST_Request $request ): string {
		$route = Manifest::load( 'routes' )[ (string) Router::route_name( $request ) ];

		return self::read( $request, $route['body_bytes'], $route['inflated_bytes'] );
	}

	/**
	 * @param positive-int $max_depth
	 * @return array<array-key, mixed> Nested JSON objects are stdClass.
	 */
	public static function fields( WP_REST_Request $request, int $max_bytes, int $max_inflated_bytes, int $max_depth ): array {
		$body = self::read( $request, $max_bytes, $max_inflated_bytes );

		// Windows tools start a file with a byte-order mark, and curl and fetch() label JSON as a form or as text.
		$body = trim( str_starts_with( $body, "\u{FEFF}" ) ? substr( $body, 3 ) : $body );
		if ( '' === $body || ! ( $request->is_json_content_type() || str_starts_with( $body, '{' ) ) ) {
			return $request->get_body_params();
		}

		// JavaScript writes half an emoji when a text was cut in the middle of one. PHP would refuse the whole body for it.
		$body = preg_replace( self::LONE_SURROGATE, '\\\\ufffd', $body ) ?? $body;

		try {
			$fields = json_decode( $body, false, $max_depth + 1, JSON_THROW_ON_ERROR );
		} catch ( JsonException $error ) {
			if ( JSON_ERROR_DEPTH === $error->getCode() ) {
				/* translators: %d: number of levels. */
				$message = sprintf( __( 'The request body is nested deeper than this route’s limit of %d levels.', 'plugin-slug' ), $max_depth );

				throw new Failure( 'plugin_slug_body_too_deep', $message, 400, array( 'limit' => $max_depth ) );
			}

			/* translators: %s: what the JSON parser found. */
			throw new Failure( 'rest_invalid_json', sprintf( __( 'The request body is not valid JSON in UTF-8: %s.', 'plugin-slug' ), $error->getMessage() ) );
		}

		// PHP clients encode an empty object as [].
		if ( ! $fields instanceof stdClass && array() !== $fields ) {
			throw new Failure( 'rest_invalid_json', __( 'The request body must be a JSON object.', 'plugin-slug' ) );
		}

		return (array) $fields;
	}

	private static function read( WP_REST_Request $request, int $max_bytes, int $max_inflated_bytes ): string {
		$body = (string) $request->get_body();

		// PHP hands over nothing of a multipart body, or of one above post_max_size.
		if ( max( strlen( $body ), (int) $request->get_header( 'content-length' ) ) > $max_bytes ) {
			/* translators: %s: a size, such as 64 KB. */
			$message = sprintf( __( 'The request body is over this route’s limit of %s.', 'plugin-slug' ), size_format( $max_bytes ) );

			throw new Failure( 'plugin_slug_body_too_large', $message, 413, array( 'limit' => $max_bytes ) );
		}
		if ( preg_match( '/^(?:br|zstd|deflate|compress)$/Di', (string) $request->get_header( 'content-encoding' ) ) ) {
			$message = __( 'The request body is compressed in a way that this site cannot read. Use gzip, or no compression.', 'plugin-slug' );

			throw new Failure( 'plugin_slug_unsupported_encoding', $message, 415 );
		}

		// The bytes decide, not the header: some servers inflate a body and leave its header on.
		return Gzip::starts( $body ) ? Gzip::inflate( $body, $max_inflated_bytes ) : $body;
	}
}
