<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Access\Viewer;
use OForum\Lookup\Subject;
use OForum\Lookup\Subjects;
use OForum\Permalinks\Urls;
use OForum\Reports\ReportStore;

/**
 * The forum's events, as OMobile's webhooks.
 *
 * @internal
 */
final class Webhooks {
	public function __construct( private Subjects $subjects, private ReportStore $reports, private Urls $urls ) {}

	/**
	 * @param array<string, string> $events
	 * @return array<string, string>
	 */
	public static function offer( array $events ): array {
		return $events + array(
			'forum.thread_created' => __( 'A forum thread is published', 'oforum' ),
			'forum.report_filed'   => __( 'A forum post is reported', 'oforum' ),
		);
	}

	public function thread_created( int $thread_id ): void {
		$subject = $this->subject( $thread_id );
		if ( $subject ) {
			do_action( 'omobile_send_webhook', 'forum.thread_created', array( 'id' => $thread_id ) + self::about( $subject ) );
		}
	}

	public function report_filed( int $report_id, int $reporter_id, int $post_id ): void {
		$subject = $this->subject( $post_id );
		if ( $subject ) {
			$report = array(
				'id'             => $report_id,
				'reason'         => $this->reports->reason( $report_id ),
				'post_id'        => $post_id,
				'thread_id'      => $subject->thread->id,
				'moderation_url' => $this->urls->view( 'moderation' ),
			);

			do_action( 'omobile_send_webhook', 'forum.report_filed', $report + self::about( $subject ) );
		}
	}

	private function subject( int $post_id ): ?Subject {
		return has_action( 'omobile_send_webhook' ) ? $this->subjects->find( $post_id ) : null;
	}

	/**
	 * Whoever adds a webhook need not be let into every room, and an address holds its title's words.
	 *
	 * @return array<string, mixed>
	 */
	private static function about( Subject $subject ): array {
		$is_public = $subject->is_seen_by( Viewer::of( 0 ) );

		return array(
			'room_id'   => $subject->thread->room_id,
			'author_id' => $subject->post->author_id,
			'title'     => $is_public ? $subject->title() : null,
			'url'       => $is_public ? get_permalink( $subject->post->id ) : null,
		);
	}
}
