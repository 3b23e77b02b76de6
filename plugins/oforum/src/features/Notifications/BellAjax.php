<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Access\Viewer;
use OForum\Api\Ajax;
use OForum\Pages\Account;

/**
 * The AJAX action `of_get_notifications`.
 *
 * @internal
 */
final class BellAjax {
	private const LATEST = 10;

	public function __construct( private Inbox $inbox ) {}

	public function handle(): void {
		Ajax::answer(
			function ( Viewer $viewer ): array {
				$notifications = Ajax::field( 'count_only' ) ? array() : $this->inbox->page( $viewer, 1, self::LATEST );

				return Account::counts( $viewer ) + compact( 'notifications' );
			}
		);
	}
}
