<?php

declare( strict_types=1 );

namespace OForum\Links;

/**
 * A small copy of another site's picture, so that a reader's browser need not ask that site.
 *
 * @internal
 */
final class Thumbnail {
	private const MAX_SIDE = 560;

	/** GD holds about five bytes for each. */
	private const MAX_PIXELS = 6000000;

	private const TYPES   = array( IMAGETYPE_JPEG, IMAGETYPE_PNG, IMAGETYPE_GIF, IMAGETYPE_WEBP );
	private const QUALITY = 72;

	public static function is_possible(): bool {
		return function_exists( 'imagejpeg' );
	}

	/** A JPEG, or nothing for what is no picture that GD can read. */
	public static function of( string $bytes ): string {
		// phpcs:disable WordPress.PHP.NoSilencedErrors -- Another site's broken picture is nothing to log.
		$info    = '' === $bytes ? false : @getimagesizefromstring( $bytes );
		$is_safe = $info && $info[0] * $info[1] <= self::MAX_PIXELS && in_array( $info[2], self::TYPES, true );
		$source  = $is_safe ? @imagecreatefromstring( $bytes ) : false;
		// phpcs:enable WordPress.PHP.NoSilencedErrors
		if ( ! $source ) {
			return '';
		}
		list( $width, $height ) = wp_constrain_dimensions( imagesx( $source ), imagesy( $source ), self::MAX_SIDE, self::MAX_SIDE );

		$small = imagecreatetruecolor( max( 1, $width ), max( 1, $height ) );
		// What was transparent would be black.
		imagefill( $small, 0, 0, 0xFFFFFF );
		imagecopyresampled( $small, $source, 0, 0, 0, 0, $width, $height, imagesx( $source ), imagesy( $source ) );

		ob_start();
		imagejpeg( $small, null, self::QUALITY );

		return (string) ob_get_clean();
	}
}
