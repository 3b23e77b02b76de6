<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Access\Viewer;
use OForum\Permalinks\Urls;

/**
 * The bell at the top of a member's pages.
 *
 * @internal
 */
final class Bell {
	public function __construct( private NotificationStore $store, private Urls $urls ) {}

	/**
	 * @param array<string, int|null> $counts
	 * @return array<string, int|null>
	 */
	public function add_count( array $counts, Viewer $viewer ): array {
		return array( 'unread' => $this->store->count( $viewer, true ) ) + $counts;
	}

	/**
	 * @param array<string, mixed> $account
	 * @return array<string, mixed>
	 */
	public function add_links( array $account ): array {
		return $account + array(
			'notifications_url' => $this->urls->profile_tab( $account['member']['username'], 'notifications' ),
			'subscriptions_url' => $this->urls->profile_tab( $account['member']['username'], 'subscriptions' ),
		);
	}
}
