<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Runtime\Settings;

/** @internal */
final class ImagesOnPages {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function add_script_data( array $data ): array {
		$may_upload = is_user_logged_in() && $this->settings->get( 'of_images_enabled' );

		$data['oforumBoot']['imageBytes'] = $may_upload ? ImageRoutes::max_bytes( $this->settings ) : 0;

		return $data;
	}
}
