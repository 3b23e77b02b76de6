<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Access\Viewer;

/**
 * @internal
 * @phpstan-import-type ListNotificationsInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ListNotificationsOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type ReadNotificationsInput from \OForum\Runtime\Shapes
 */
final class NotificationRoutes {
	public function __construct( private Inbox $inbox, private NotificationStore $store ) {}

	/**
	 * @param ListNotificationsInput $input
	 * @return ListNotificationsOutput
	 */
	public function index( array $input ): array {
		$viewer = Viewer::current();
		$total  = $this->store->count( $viewer, false );

		return array(
			'notifications' => $this->inbox->page( $viewer, $input['page'], $input['per_page'] ),
			'unread'        => $this->store->count( $viewer, true ),
			'total'         => $total,
			'max_pages'     => (int) ceil( $total / $input['per_page'] ),
		);
	}

	/**
	 * @param ReadNotificationsInput $input
	 * @return array{unread: int}
	 */
	public function read( array $input ): array {
		$viewer = Viewer::current();
		$this->store->mark_read( $viewer->id, $input['ids'] ?? null );

		return array( 'unread' => $this->store->count( $viewer, true ) );
	}
}
