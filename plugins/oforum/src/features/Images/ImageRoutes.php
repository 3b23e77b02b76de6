<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Runtime\Failure;
use OForum\Runtime\Settings;
use OForum\Uploads\Incoming;
use OForum\Uploads\Quota;
use OForum\Uploads\Upload;
use OForum\Uploads\Uploads;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type UploadImageOutput from \OForum\Runtime\Shapes
 */
final class ImageRoutes {
	public function __construct( private Uploads $uploads, private ImageLimits $limits, private Quota $quota, private Settings $settings ) {}

	/** @return UploadImageOutput */
	public function upload( Viewer $viewer, WP_REST_Request $request ): array {
		Abilities::demand_writer( 'upload', $viewer );
		$per_day = $this->limits->of( $viewer )['per_day'];
		if ( ! $this->settings->get( 'of_images_enabled' ) || $per_day < 1 ) {
			throw new Failure( 'oforum_images_off', __( 'This forum does not take images from you. Link to the image instead.', 'oforum' ), 403 );
		}

		$picture = Picture::from( Incoming::from( $request, $this->settings->get( 'of_image_megabytes' ), 'oforum_image_too_large' )->bytes() );
		$facts   = array(
			'mime'   => $picture->mime,
			'bytes'  => strlen( $picture->bytes ),
			'width'  => $picture->width,
			'height' => $picture->height,
		);

		/* translators: 1: a number of images, 2: a length of time. */
		$refusal = __( 'At your trust level the limit is %1$d images a day. Try again in %2$s.', 'oforum' );
		$store   = fn(): Upload => $this->uploads->add( $viewer->id, $facts, str_split( $picture->bytes, Upload::PIECE_BYTES ) );

		return array(
			'url'    => $this->quota->spend( 'images', $viewer, $per_day, $refusal, $store )->url(),
			'width'  => $picture->width,
			'height' => $picture->height,
		);
	}
}
