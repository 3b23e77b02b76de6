<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Content\ImageTag;
use OForum\Runtime\Failure;
use OForum\Runtime\RateLimitStore;
use OForum\Runtime\Settings;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type UploadImageOutput from \OForum\Runtime\Shapes
 */
final class ImageRoutes {
	public function __construct(
		private ImageStore $store,
		private ImageLimits $limits,
		private RateLimitStore $rates,
		private Settings $settings,
	) {}

	/**
	 * @param array<string, mixed> $input
	 * @return UploadImageOutput
	 */
	public function upload( array $input, WP_REST_Request $request ): array {
		$viewer = Viewer::current();
		Abilities::demand_writer( 'upload', $viewer );
		$per_day = $this->limits->of( $viewer )['per_day'];
		if ( ! $this->settings->get( 'of_images_enabled' ) || $per_day < 1 ) {
			throw new Failure( 'oforum_images_off', __( 'This forum does not take images from you. Link to the image instead.', 'oforum' ), 403 );
		}

		$picture = Picture::from( $this->read( $request ) );
		$wait    = $this->rates->take( "images:{$viewer->id}", $per_day, DAY_IN_SECONDS );
		if ( $wait ) {
			/* translators: 1: a number of images, 2: a length of time. */
			$message = __( 'At your trust level the limit is %1$d images a day. Try again in %2$s.', 'oforum' );
			$message = sprintf( $message, $per_day, human_time_diff( time() + $wait ) );

			throw new Failure( 'oforum_too_many_images', $message, 429, array( 'retry_after' => $wait ) );
		}

		return array(
			'url'    => ImageTag::url( $this->store->add( $viewer->id, $picture ) ),
			'width'  => $picture->width,
			'height' => $picture->height,
		);
	}

	/** The owner's limit, unless PHP's own is lower. */
	public static function max_bytes( Settings $settings ): int {
		$php = wp_convert_hr_to_bytes( (string) ini_get( 'post_max_size' ) );

		return min( $settings->get( 'of_image_megabytes' ) * MB_IN_BYTES, $php > 0 ? $php : PHP_INT_MAX );
	}

	private function read( WP_REST_Request $request ): string {
		$most = self::max_bytes( $this->settings );
		$file = $request->get_file_params()['file'] ?? null;
		$size = (int) ( $file['size'] ?? max( strlen( (string) $request->get_body() ), (int) $request->get_header( 'content-length' ) ) );
		$cut  = UPLOAD_ERR_INI_SIZE === ( $file['error'] ?? null );
		if ( $cut || $size > $most ) {
			$limit = $cut ? min( $most, wp_max_upload_size() ) : $most;
			/* translators: %s: a size, such as 8 MB. */
			$message = __( 'That image is over the limit of %s. Make it smaller first.', 'oforum' );

			throw new Failure( 'oforum_image_too_large', sprintf( $message, size_format( $limit ) ), 413, compact( 'limit' ) );
		}
		$path = $file['tmp_name'] ?? null;

		// phpcs:ignore WordPress.WP.AlternativeFunctions -- PHP's own temporary file.
		return is_string( $path ) && is_uploaded_file( $path ) ? (string) file_get_contents( $path ) : (string) $request->get_body();
	}
}
