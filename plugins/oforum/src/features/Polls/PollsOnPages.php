<?php

declare( strict_types=1 );

namespace OForum\Polls;

use OForum\Pages\Template;
use OForum\Runtime\Settings;

/** @internal */
final class PollsOnPages {
	public function __construct( private Template $template, private Settings $settings ) {}

	/** @param array<string, mixed> $post */
	public function print_poll( array $post ): void {
		if ( isset( $post['poll'] ) ) {
			$this->template->show( 'parts/poll', compact( 'post' ) );
		}
	}

	/** @param array<string, mixed> $thread */
	public static function print_badge( array $thread ): void {
		if ( isset( $thread['poll'] ) ) {
			printf( '<span class="of-badge">%s</span>', esc_html__( 'Poll', 'oforum' ) );
		}
	}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function add_script_data( array $data ): array {
		$data['oforumBoot']['polls'] = $this->settings->get( 'of_polls_enabled' );

		return $data;
	}
}
