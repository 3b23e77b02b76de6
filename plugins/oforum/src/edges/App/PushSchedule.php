<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Notifications\Note;
use OForum\Notifications\Types;
use OForum\Runtime\Settings;
use OForum\Runtime\Time;

/**
 * Whether and when a notification is pushed.
 *
 * @internal
 */
final class PushSchedule {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, mixed> $due
	 * @return array<string, mixed>
	 */
	public function add_time( array $due, Note $note ): array {
		if ( PushOutbox::is_served() && Types::exists( $note->type ) ) {
			$delay       = 'new_reply' === $note->type ? $this->settings->get( 'of_push_delay' ) : 0;
			$due['push'] = Time::sql( time() + $delay );
		}

		return $due;
	}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public static function add_script_data( array $data ): array {
		$data['oforumBoot']['push'] = PushOutbox::is_served();

		return $data;
	}
}
