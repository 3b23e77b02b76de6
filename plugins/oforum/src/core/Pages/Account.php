<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\Members\Username;
use OForum\Notifications\Inbox;
use OForum\Permalinks\Urls;
use OForum\Standing\WriteGuard;

/**
 * What a signed-in member sees at the top of every page.
 *
 * @internal
 */
final class Account {
	public function __construct( private Inbox $inbox, private Members $members, private Urls $urls ) {}

	/** @return array<string, mixed> */
	public function of( Viewer $viewer ): array {
		$user = Members::demand( $viewer->id );

		return $this->inbox->counts( $viewer ) + array(
			'member'            => $this->members->one( $viewer->id ),
			'ban'               => $viewer->is_banned ? WriteGuard::explain( $viewer->id ) : null,
			'notifications_url' => $this->urls->profile_tab( Username::of( $user ), 'notifications' ),
			'subscriptions_url' => $this->urls->profile_tab( Username::of( $user ), 'subscriptions' ),
			'moderation_url'    => $this->urls->view( 'moderation' ),
		);
	}
}
