<?php

declare( strict_types=1 );

namespace OForum\Alerts;

use OForum\Access\ModeratorAct;
use OForum\Lookup\Subjects;
use OForum\Runtime\Queue\Tasks;
use OForum\Tables\ReportsTable;

/**
 * Alerts of reports. While one on a post is open, the next ones tell nobody.
 *
 * @internal
 */
final class ReportedPosts {
	public const TYPE = 'post_reported';

	public function __construct( private Alerts $alerts, private ReportsTable $reports, private Subjects $subjects, private Tasks $tasks ) {}

	public function queue( int $report_id, int $reporter_id, int $post_id ): void {
		$this->tasks->queue( 'alert_report', $post_id );
	}

	public function tell( int $post_id ): void {
		$first   = $this->reports->page( 1, 1, self::open_on( $post_id ) )[0][0] ?? null;
		$subject = $this->subjects->find( $post_id );
		if ( ! $first || ! $subject ) {
			return;
		}
		$message = static fn(): string =>
			/* translators: %s: a thread's title. */
			sprintf( __( 'A post in “%s” was reported', 'oforum' ), $subject->title() ) . "\n" . self::why( $first['reason'] );

		$this->alerts->send( self::TYPE, $subject, 'reports', "report-{$first['id']}", $message, $first['reporter_id'] );
	}

	/** Deleting a post closes its reports too. */
	public static function is_review( ModeratorAct $act ): bool {
		return 'report' === $act->target_type || 'delete_post' === $act->action;
	}

	public function settle( ModeratorAct $act ): void {
		$post_id = 'report' === $act->target_type ? $this->reports->find( array( 'id' => $act->target_id ) )['post_id'] ?? 0 : $act->target_id;

		if ( 'delete_post' === $act->action || ! $this->reports->count( self::open_on( $post_id ) ) ) {
			$this->alerts->settle( self::TYPE, $post_id );
		}
	}

	/** @return array{post_id: int, status: string} */
	private static function open_on( int $post_id ): array {
		return compact( 'post_id' ) + array( 'status' => 'pending' );
	}

	private static function why( string $reason ): string {
		return match ( $reason ) {
			'spam' => __( 'A member takes it for spam.', 'oforum' ),
			'offensive' => __( 'A member finds it offensive.', 'oforum' ),
			'misinformation' => __( 'A member takes it for misinformation.', 'oforum' ),
			'off-topic' => __( 'A member finds it off-topic.', 'oforum' ),
			default => __( 'A member asks for a moderator to look at it.', 'oforum' ),
		};
	}
}
