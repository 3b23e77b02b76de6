<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Runtime\Settings;

/** @internal */
final class TagsOnPages {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function add_script_data( array $data ): array {
		$data['oforumBoot']['tags'] = $this->settings->get( 'of_max_tags' ) > 0;

		return $data;
	}
}
