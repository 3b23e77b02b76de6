<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Runtime\Settings;
use OForum\Uploads\Folder;
use OForum\Uploads\SizeLimit;

/** @internal */
final class ImagesOnPages {
	public function __construct( private Settings $settings, private Folder $folder ) {}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function add_script_data( array $data ): array {
		$data['oforumBoot']['enlargeLabel'] = __( 'Enlarge the image', 'oforum' );
		if ( is_user_logged_in() ) {
			$data['oforumBoot']['publicUploads'] = $this->folder->url( 'public/' );
		}
		if ( is_user_logged_in() && $this->settings->get( 'of_images_enabled' ) ) {
			$data['oforumBoot']['imageLimit'] = SizeLimit::lowest( $this->settings->get( 'of_image_megabytes' ), false );
		}

		return $data;
	}
}
