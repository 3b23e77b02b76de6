<?php

declare( strict_types=1 );

namespace OMobile\SourceMaps;

use OMobile\Audit\Change;
use OMobile\Crashes\Report;
use OMobile\Traces\Frame;
use OMobile\Runtime\Failure;

/**
 * Keeps source maps. The admin app applies them.
 *
 * @internal
 * @phpstan-import-type SourceMapShape from \OMobile\Runtime\Shapes
 */
final class SourceMaps {
	public function __construct( private SourceMapStore $store ) {}

	/** @return SourceMapShape */
	public function save( string $platform, string $app_version, string $bundle, string $text ): array {
		// Windows tools add a byte-order mark, and the format allows a first line that stops a browser from running it.
		$text = (string) preg_replace( '/^(?:\xEF\xBB\xBF|\)\]\}[^\n]*+\n)++/', '', $text );
		self::check( $text );
		if ( ! function_exists( 'gzencode' ) ) {
			throw new Failure( 'omobile_zlib_missing', __( 'This site cannot store source maps, because its PHP lacks the zlib extension.', 'omobile' ), 501 );
		}

		$bundle = (string) preg_replace( '/\.map$/D', '', Frame::file_name( $bundle ) );
		$map    = $this->store->save( $platform, Report::version( $app_version ), $bundle, (string) gzencode( $text ), strlen( $text ) ) ?? throw self::missing();
		Change::did( 'source_map', 'uploaded', $map['id'], null, $map );

		return $map;
	}

	/** @return SourceMapShape */
	public function get( int $id ): array {
		return $this->store->find( $id ) ?? throw self::missing();
	}

	public function delete( int $id ): void {
		$before = $this->get( $id );
		$this->store->delete( $id );
		Change::made( 'source_map', $id, $before, null );
	}

	private static function check( string $text ): void {
		if ( '' === $text ) {
			/* translators: %s: a size, such as 8 MB. */
			throw new Failure( 'omobile_invalid_source_map', sprintf( __( 'No source map arrived. Send the file as the whole body, not in a form. This server takes %s at most, so gzip a larger one.', 'omobile' ), size_format( wp_convert_hr_to_bytes( (string) ini_get( 'post_max_size' ) ) ) ) );
		}

		// Strict JSON readers refuse half of a surrogate pair, which a bundler copies from a source as it is.
		$map = json_decode( (string) preg_replace( '/\\\\u[dD][89a-fA-F]/', '\\\\u00', $text ), true, 32 );
		if ( ! is_array( $map ) || 3 !== ( $map['version'] ?? null ) || ! ( is_array( $map['sections'] ?? null ) || ( is_string( $map['mappings'] ?? null ) && is_array( $map['sources'] ?? null ) ) ) ) {
			throw new Failure( 'omobile_invalid_source_map', __( 'This is not a source map. Choose the .map file that the build wrote beside the bundle: JSON with "version": 3.', 'omobile' ) );
		}
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no such source map. It may have been deleted.', 'omobile' ), 404 );
	}
}
