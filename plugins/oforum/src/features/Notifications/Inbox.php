<?php

declare( strict_types=1 );

namespace OForum\Notifications;

use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\Runtime\Time;

/**
 * What the bell shows a member.
 *
 * @internal
 * @phpstan-import-type NotificationShape from \OForum\Runtime\Shapes
 */
final class Inbox {
	public function __construct( private NotificationStore $store, private Members $members ) {}

	/** @return list<NotificationShape> */
	public function page( Viewer $viewer, int $page, int $per_page ): array {
		$rows    = $this->store->page( $viewer, $page, $per_page );
		$members = $this->members->named_in( $rows, 'from_user' );

		return array_map(
			static fn( array $row ): array => array(
				'id'         => (int) $row['id'],
				'type'       => (string) $row['type'],
				'post_id'    => (int) $row['post_id'],
				'from'       => $row['from_user'] && Note::MODERATION_NOTICE !== $row['type'] ? $members[ $row['from_user'] ] : null,
				'message'    => (string) $row['message'],
				'url'        => (string) $row['url'],
				'is_read'    => (bool) $row['is_read'],
				'created_at' => Time::iso( (string) $row['created_at'] ),
			),
			$rows
		);
	}
}
