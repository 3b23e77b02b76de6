<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Viewer;
use OForum\Runtime\Failure;

/**
 * The AJAX action `of_thread_action`.
 *
 * @internal
 */
final class ThreadAjax {
	public function __construct( private Threads $threads ) {}

	public function handle(): void {
		try {
			if ( ! check_ajax_referer( 'of_ajax', 'nonce', false ) ) {
				throw new Failure( 'oforum_invalid_nonce', __( 'The nonce is missing or has expired. Send OF.ajaxNonce from a freshly loaded forum page.', 'oforum' ), 403 );
			}
			wp_send_json_success( $this->apply( sanitize_key( $_POST['action_type'] ?? '' ), absint( $_POST['thread_id'] ?? 0 ), Viewer::current() ) );
		} catch ( Failure $failure ) {
			wp_send_json_error(
				array(
					'code'    => $failure->error_code,
					'message' => $failure->getMessage(),
				),
				$failure->status
			);
		}
	}

	/** @return array<string, mixed> */
	private function apply( string $action, int $id, Viewer $viewer ): array {
		$thread = $this->threads->seen( $id, $viewer );
		if ( 'delete' === $action ) {
			$this->threads->trash( $id, $viewer );
		} else {
			$thread = match ($action) {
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
