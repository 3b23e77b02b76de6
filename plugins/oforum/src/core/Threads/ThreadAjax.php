<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Api\Ajax;
use OForum\Runtime\Failure;

/**
 * The AJAX action `of_thread_action`.
 *
 * @internal
 */
final class ThreadAjax {
	public function __construct( private Threads $threads ) {}

	public function handle(): void {
		Ajax::answer( fn( Viewer $viewer ): array => $this->apply( Ajax::field( 'action_type' ), absint( Ajax::field( 'thread_id' ) ), $viewer ) );
	}

	/** @return array<string, mixed> */
	private function apply( string $action, int $id, Viewer $viewer ): array {
		$thread = $this->threads->seen( $id, $viewer );
		if ( 'delete' === $action ) {
			$this->threads->trash( $id, $viewer );
		} else {
			$thread = match ( $action ) {
				'sticky' => $this->threads->update(
					array(
						'id'     => $id,
						'sticky' => ! $thread->sticky,
					),
					$viewer
				),
				'close' => $this->threads->update(
					array(
						'id'     => $id,
						'closed' => ! $thread->closed,
					),
					$viewer
				),
				'approve' => $this->threads->approve( $id, $viewer ),
				default => throw Failure::invalid( 'action_type', __( 'action_type must be sticky, close, delete or approve.', 'oforum' ) ),
			};
		}

		return array(
			'id'     => $id,
			'sticky' => $thread->sticky,
			'closed' => $thread->closed,
			'status' => get_post_status( $id ),
		);
	}
}
