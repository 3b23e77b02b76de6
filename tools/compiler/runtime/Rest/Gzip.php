<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Rest;

use Generator;
use PluginNamespace\Runtime\Failure;

/**
 * Undoes gzip a piece at a time, so that a small body cannot fill the memory.
 *
 * @internal
 */
final class Gzip {
	/** A piece grows to a megabyte at most. */
	private const PIECE_BYTES = 1024;

	public static function starts( string $bytes ): bool {
		return str_starts_with( $bytes, "\x1F\x8B" );
	}

	public static function inflate( string $bytes, int $max_bytes ): string {
		$text = '';
		foreach ( self::pieces( $bytes ) as $piece ) {
			$text .= $piece;
			if ( strlen( $text ) > $max_bytes ) {
				/* translators: %s: a size, such as 64 KB. */
				$message = sprintf( __( 'Once unzipped, the request body is over this route’s limit of %s.', 'plugin-slug' ), size_format( $max_bytes ) );

				throw new Failure( 'plugin_slug_body_too_large', $message, 413, array( 'limit' => $max_bytes ) );
			}
		}

		return $text;
	}

	/** @return Generator<int, string> */
	public static function pieces( string $bytes ): Generator {
		$stream = function_exists( 'inflate_init' ) ? inflate_init( ZLIB_ENCODING_GZIP ) : false;
		if ( ! $stream ) {
			$message = __( 'This site cannot read gzip, because its PHP lacks the zlib extension.', 'plugin-slug' );

			throw new Failure( 'plugin_slug_unsupported_encoding', $message, 415 );
		}

		$at = 0;
		while ( ZLIB_STREAM_END !== inflate_get_status( $stream ) ) {
			// phpcs:ignore WordPress.PHP.NoSilencedErrors.Discouraged -- zlib warns of bad data, which is the caller's fault and is told to them.
			$piece = $at < strlen( $bytes ) ? @inflate_add( $stream, substr( $bytes, $at, self::PIECE_BYTES ) ) : false;
			if ( false === $piece ) {
				throw new Failure( 'plugin_slug_invalid_gzip', __( 'The request body starts as gzip, but is damaged or incomplete.', 'plugin-slug' ) );
			}
			$at += self::PIECE_BYTES;
			yield $piece;
		}
	}
}
