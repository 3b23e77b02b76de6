<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Runtime\Settings;

/** @internal */
final class SearchOnPages {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function add_script_data( array $data ): array {
		$data['oforumBoot']['similar'] = $this->settings->get( 'of_similar_threads' );

		return $data;
	}
}
