<?php

declare( strict_types=1 );

namespace OForum\Reading;

use OForum\Access\Viewer;
use OForum\Pages\Query;
use OForum\Runtime\Settings;
use OForum\Storage\Thread;

/** @internal */
final class ReadingOnPages {
	public function __construct( private Reading $reading, private Settings $settings ) {}

	/** `?reply=unread` opens a thread at its first new reply. */
	public function find_first_unread( int $reply_id, Thread $thread, Viewer $viewer ): int {
		return 'unread' === Query::text( 'reply' ) ? $this->reading->first_unread_reply( $thread, $viewer ) : $reply_id;
	}

	/**
	 * @param array<string, mixed> $args
	 * @return array<string, mixed>
	 */
	public static function add_pulse( array $args, Thread $thread ): array {
		return $args + array( 'pulse' => Reading::pulse( $thread ) );
	}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function add_script_data( array $data ): array {
		$data['oforumBoot']['liveReplies'] = $this->settings->get( 'of_live_replies' );

		return $data;
	}
}
