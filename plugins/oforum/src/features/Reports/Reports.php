<?php

declare( strict_types=1 );

namespace OForum\Reports;

use OForum\Access\Abilities;
use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Lookup\Subject;
use OForum\Lookup\Subjects;
use OForum\Moderation\Bulk;
use OForum\Moderation\Verdicts;
use OForum\Runtime\Failure;
use OForum\Standing\Authority;
use OForum\Storage\State;

/**
 * Filing and reviewing reports.
 *
 * @internal
 * @phpstan-import-type BulkResultShape from \OForum\Runtime\Shapes
 * @phpstan-import-type FileReportInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ReviewReportsInput from \OForum\Runtime\Shapes
 */
final class Reports {
	public function __construct(
		private ReportStore $store,
		private Subjects $subjects,
		private Abilities $abilities,
		private Verdicts $verdicts, private Authority $authority,
	) {}

	/**
	 * @param FileReportInput $input
	 * @return array{id: int}
	 */
	public function file( array $input, Viewer $viewer ): array {
		Abilities::demand_writer( 'report', $viewer );
		$subject = $this->subjects->seen( $input['post_id'], $viewer );
		$this->abilities->demand( 'report', $viewer, $subject->thread, $subject->post );

		$id = $this->store->add( $viewer->id, $subject->post->id, $subject->is_reply() ? 'of_reply' : 'of_thread', $input['reason'], $input['detail'] );
		if ( ! $id ) {
			throw new Failure( 'oforum_already_reported', __( 'You have already reported this post. A moderator will look at it.', 'oforum' ), 409 );
		}

		do_action( 'of_report_filed', $id, $viewer->id, $subject->post->id );

		return compact( 'id' );
	}

	/**
	 * @param ReviewReportsInput $input
	 * @return BulkResultShape
	 */
	public function review( array $input, Viewer $viewer ): array {
		Abilities::demand_writer( 'moderate', $viewer );
		$reports = $this->store->many( $input['ids'], $viewer );
		$settled = array();

		return Bulk::each(
			$input['ids'],
			function ( int $id ) use ( $input, $viewer, $reports, &$settled ): void {
				$post_id = (int) ( $reports[ $id ]['post_id'] ?? 0 );
				// Of several selected reports on one post, the first closes them all.
				if ( isset( $settled[ $post_id ] ) && 'dismiss' !== $input['action'] ) {
					return;
				}
				$subject = $this->subjects->find( $post_id );
				if ( ! $subject ) {
					$message = __( 'That report does not exist, or is in a room that is not open to you.', 'oforum' );

					throw new Failure( 'oforum_report_not_found', $message, 404 );
				}
				if ( 'pending' !== $reports[ $id ]['status'] ) {
					throw new Failure( 'oforum_already_reviewed', __( 'That report has already been reviewed.', 'oforum' ), 409 );
				}
				$this->carry_out( $id, $subject, $input['action'], $input['message'], $viewer );
				$settled[ $post_id ] = true;
			}
		);
	}

	/** A post that a moderator removed needs no more review. */
	public function close_on_deleted_post( ModeratorAct $act ): void {
		if ( 'delete_post' === $act->action ) {
			$this->store->close_on_post( $act->target_id, $act->mod_id );
		}
	}

	private function carry_out( int $id, Subject $subject, string $action, string $message, Viewer $viewer ): void {
		$post    = $subject->post;
		$trashed = State::REMOVED === $post->state;
		$review  = ModeratorAct::on_post( "{$action}_report", $viewer, $subject->thread, $post );

		if ( 'approve' === $action ) {
			if ( $trashed ) {
				$this->verdicts->decide( 'restore', $post->id, $viewer );
			}
			$this->verdicts->decide( 'approve', $post->id, $viewer );
		} elseif ( 'delete' === $action && ! $trashed ) {
			$this->verdicts->decide( 'delete', $post->id, $viewer );
		} elseif ( 'warn' === $action ) {
			$this->authority->demand( $viewer, $post->author_id );
			ModeratorAct::on_post( 'warn_user', $viewer, $subject->thread, $post, $message )->announce();
		}

		if ( 'dismiss' === $action ) {
			$this->store->dismiss( $id, $viewer->id );
		} else {
			$this->store->close_on_post( $post->id, $viewer->id );
		}
		$review->target_type = 'report';
		$review->target_id   = $id;
		$review->announce();
	}
}
