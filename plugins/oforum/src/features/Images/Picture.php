<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Runtime\Failure;

/**
 * An upload's pixels, without any of its other data: no location, and nothing that a browser could run.
 *
 * @internal
 */
final class Picture {
	private const TYPES          = array( 'image/jpeg', 'image/png', 'image/gif', 'image/webp' );
	private const MAX_MEGAPIXELS = 40;
	private const MAX_SIDE       = 2000;

	private function __construct( public string $bytes, public string $mime, public int $width, public int $height ) {}

	public static function from( string $bytes ): self {
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- It warns of short input, which the next line reports.
		$info = '' === $bytes ? false : @getimagesizefromstring( $bytes );
		if ( ! $info || ! in_array( $info['mime'], self::TYPES, true ) ) {
			throw new Failure( 'oforum_not_an_image', self::what_else( $bytes ), 415 );
		}
		$most = self::max_megapixels();
		if ( $info[0] * $info[1] > $most * 1000000 ) {
			/* translators: %d: a number. */
			$message = __( 'That image has over %d megapixels. Make it smaller first.', 'oforum' );

			throw new Failure( 'oforum_image_too_large', sprintf( $message, $most ), 413 );
		}

		// Drawing a GIF anew would stop its animation.
		return ( 'image/gif' === $info['mime'] ? self::of_gif( $bytes, $info[0], $info[1] ) : self::redrawn( $bytes, $info['mime'] ) )
			?? throw new Failure(
				'oforum_image_unreadable',
				__( 'That image is damaged, or of a kind that this site cannot read, such as an animated WebP. Save it again as a JPEG or PNG.', 'oforum' ),
				415
			);
	}

	/** Names what people send instead, by the first bytes. */
	private static function what_else( string $bytes ): string {
		$start = substr( $bytes, 0, 1024 );

		return match ( true ) {
			str_contains( $start, '%PDF-' ) => __( 'That file is a PDF, not an image. Attach it as a file instead.', 'oforum' ),
			1 === preg_match( '/^(?:PK\x03\x04|\xD0\xCF\x11\xE0)/', $start )
				=> __( 'That file is an archive or an office document, not an image. Attach it as a file instead.', 'oforum' ),
			1 === preg_match( '/^.{4}ftyp(?:hei|hev|mif1|msf1|avi[fs])/s', $start )
				=> __( 'That photo is a HEIC or AVIF file, not a JPEG, PNG, GIF or WebP image. Save it as one of those first.', 'oforum' ),
			str_contains( $start, '<svg' ) => __( 'That file is an SVG drawing, not a JPEG, PNG, GIF or WebP image. Save it as one of those first.', 'oforum' ),
			default => __( 'That file is not a JPEG, PNG, GIF or WebP image.', 'oforum' ),
		};
	}

	/** PHP's own GD holds about 5 bytes a pixel within PHP's memory limit, and running out would end the request. */
	private static function max_megapixels(): int {
		wp_raise_memory_limit( 'image' );
		$limit = wp_convert_hr_to_bytes( (string) ini_get( 'memory_limit' ) );
		$spare = $limit - memory_get_usage() - 5 * self::MAX_SIDE ** 2;

		$is_limited = $limit > 0 && defined( 'GD_BUNDLED' ) && constant( 'GD_BUNDLED' );

		return $is_limited ? max( 1, min( self::MAX_MEGAPIXELS, intdiv( $spare, 5000000 ) ) ) : self::MAX_MEGAPIXELS;
	}

	private static function of_gif( string $bytes, int $width, int $height ): ?self {
		$frames = Gif::without_notes( $bytes );

		return null === $frames ? null : new self( $frames, 'image/gif', $width, $height );
	}

	/** With GD, because WordPress's Imagick editor keeps the location. */
	private static function redrawn( string $bytes, string $mime ): ?self {
		require_once ABSPATH . 'wp-admin/includes/file.php';
		require_once ABSPATH . WPINC . '/class-wp-image-editor.php';
		require_once ABSPATH . WPINC . '/class-wp-image-editor-gd.php';
		if ( ! \WP_Image_Editor_GD::test() ) {
			$message = __( 'This site cannot take images: its PHP lacks the GD extension. Its owner can ask the host for it.', 'oforum' );

			throw new Failure( 'oforum_images_unavailable', $message, 501 );
		}

		$files = array( wp_tempnam( 'oforum' ) );
		try {
			// phpcs:ignore WordPress.WP.AlternativeFunctions -- A temporary file of this request.
			file_put_contents( $files[0], $bytes );
			$editor = new \WP_Image_Editor_GD( $files[0] );
			if ( true !== $editor->load() ) {
				return null;
			}
			// An image that is small enough gives an error here, and stays as it is.
			$editor->resize( self::MAX_SIDE, self::MAX_SIDE );
			$editor->maybe_exif_rotate();
			$saved = $editor->save( "{$files[0]}." . substr( $mime, 6 ), $mime );
			if ( is_wp_error( $saved ) ) {
				return null;
			}
			$files[] = $saved['path'];

			// phpcs:ignore WordPress.WP.AlternativeFunctions -- The same.
			return new self( (string) file_get_contents( $saved['path'] ), $saved['mime-type'], $saved['width'], $saved['height'] );
		} finally {
			array_map( 'wp_delete_file', $files );
		}
	}
}
