<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Content\ImageTag;
use OForum\Runtime\Failure;
use OForum\Tables\ImagesTable;
use OForum\Uploads\ShownUploads;
use OForum\Uploads\Upload;
use OForum\Uploads\Uploads;

/**
 * Gives each image on a page its width and height, so that the page does not shift as it loads.
 *
 * @internal
 */
final class ImageSizes {
	/** Release 1.0.0 stored no sizes. Each is read once, when a page first needs it, and a page reads only so many. */
	private int $measurements_left = 20;

	public function __construct( private ShownUploads $shown, private Uploads $uploads, private ImagesTable $table ) {}

	public function add_missing( string $html ): string {
		$with_size = function ( array $found ): string {
			$image = $this->shown->find( $found[1] );
			if ( $image && $image->is_image() && ! $image->width && $this->measurements_left-- > 0 ) {
				$this->measure( $image );
			}

			return $image?->width ? "{$found[0]} width=\"{$image->width}\" height=\"{$image->height}\"" : $found[0];
		};

		return (string) preg_replace_callback( '/<img src="[^"]*' . ImageTag::KEY . '"(?! width=)/', $with_size, $html );
	}

	/** The size stands at the start of a file that Picture has written. */
	private function measure( Upload $image ): void {
		try {
			// phpcs:ignore WordPress.PHP.NoSilencedErrors -- It warns that the rest of the file is missing.
			$size = @getimagesizefromstring( $this->uploads->read( $image )->current() );
			if ( $size ) {
				list( $width, $height ) = $size;
				$image->width           = $width;
				$image->height          = $height;
				$this->table->update( compact( 'width', 'height' ), array( 'image_key' => $image->key ) );
			}
		} catch ( Failure $damaged ) {
			// The page is still worth showing.
			return;
		}
	}
}
