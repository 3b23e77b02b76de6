<?php

declare( strict_types=1 );

namespace OMobile\SourceMaps;

use OMobile\Audit\Change;
use OMobile\Crashes\Report;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Body;
use OMobile\Tables\SourceMapsTable;
use OMobile\Traces\Frame;
use WP_REST_Request;

/**
 * Keeps source maps. The admin app applies them.
 *
 * @internal
 * @phpstan-import-type SourceMapShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetSourceMapOutput from \OMobile\Runtime\Shapes
 */
final class SourceMaps {
	public function __construct( private SourceMapStore $store, private SourceMapsTable $table ) {}

	/** @return SourceMapShape */
	public function upload( string $platform, string $app_version, string $bundle, WP_REST_Request $request ): array {
		wp_raise_memory_limit();

		// Windows tools add a byte-order mark, and the format allows a first line that stops a browser from running it.
		$text = (string) preg_replace( '/^(?:\xEF\xBB\xBF|\)\]\}[^\n]*+\n)++/', '', Body::raw( $request ) );
		self::check( $text );
		if ( ! function_exists( 'gzencode' ) ) {
			throw new Failure( 'omobile_zlib_missing', __( 'This site cannot store source maps, because its PHP lacks the zlib extension.', 'omobile' ), 501 );
		}

		$release = array(
			'platform'    => $platform,
			'app_version' => Report::version( $app_version ),
			'bundle'      => (string) preg_replace( '/\.map$/D', '', Frame::file_name( $bundle ) ),
		);
		$map     = $this->store->save( $release, (string) gzencode( $text ), strlen( $text ) ) ?? throw self::missing();
		Change::did( 'source_map', 'uploaded', $map['id'], null, $map );

		return $map;
	}

	/** @return array{list<SourceMapShape>, int} */
	public function page( string $platform, string $app_version, int $page, int $per_page ): array {
		$wanted = array(
			'platform'    => strtolower( $platform ),
			'app_version' => Report::version( $app_version ),
		);

		return $this->table->page( $page, $per_page, array_diff( $wanted, array( '' ) ) );
	}

	/** @return GetSourceMapOutput */
	public function with_content( int $id ): array {
		wp_raise_memory_limit();

		return $this->get( $id ) + array( 'gzip_base64' => $this->store->gzip_base64( $id ) );
	}

	public function delete( int $id ): void {
		$before = $this->get( $id );
		$this->store->delete( $id );
		Change::made( 'source_map', $id, $before, null );
	}

	/** @return SourceMapShape */
	private function get( int $id ): array {
		return $this->table->find( compact( 'id' ) ) ?? throw self::missing();
	}

	private static function check( string $text ): void {
		if ( '' === $text ) {
			/* translators: %s: a size, such as 8 MB. */
			$message = __( 'No source map arrived. Send the file as the whole body, not in a form. This server takes %s at most, so gzip a larger one.', 'omobile' );
			$limit   = size_format( wp_convert_hr_to_bytes( (string) ini_get( 'post_max_size' ) ) );

			throw new Failure( 'omobile_invalid_source_map', sprintf( $message, $limit ) );
		}

		// Strict JSON readers refuse half of a surrogate pair, which a bundler copies from a source as it is.
		$map = json_decode( (string) preg_replace( '/\\\\u[dD][89a-fA-F]/', '\\\\u00', $text ), true, 32 );
		$map = is_array( $map ) ? $map : array();

		$is_index = is_array( $map['sections'] ?? null );
		$is_plain = is_string( $map['mappings'] ?? null ) && is_array( $map['sources'] ?? null );
		if ( 3 !== ( $map['version'] ?? null ) || ! ( $is_index || $is_plain ) ) {
			$message = __( 'This is not a source map. Choose the .map file that the build wrote beside the bundle: JSON with "version": 3.', 'omobile' );

			throw new Failure( 'omobile_invalid_source_map', $message );
		}
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no such source map. It may have been deleted.', 'omobile' ), 404 );
	}
}
