<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Access\Viewer;
use OForum\Api\Ajax;

/**
 * The AJAX action `of_get_notifications`.
 *
 * @internal
 */
final class BellAjax {
	private const LATEST = 10;

	public function __construct( private Inbox $inbox ) {}

	public function handle(): void {
		Ajax::answer( fn( Viewer $viewer ): array => $this->inbox->counts( $viewer ) + array( 'notifications' => Ajax::field( 'count_only' ) ? array() : $this->inbox->page( $viewer, 1, self::LATEST ) ) );
	}
}
