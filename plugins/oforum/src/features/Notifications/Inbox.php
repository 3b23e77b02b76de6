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
 * @phpstan-import-type ListNotificationsOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type NotificationShape from \OForum\Runtime\Shapes
 */
final class Inbox {
	public function __construct( private NotificationStore $store, private Members $members ) {}

	/** @return ListNotificationsOutput */
	public function page_with_counts( Viewer $viewer, int $page, int $per_page ): array {
		$total = $this->store->count( $viewer, false );

		return array(
			'notifications' => $this->page( $viewer, $page, $per_page ),
			'unread'        => $this->store->count( $viewer, true ),
			'total'         => $total,
			'max_pages'     => (int) ceil( $total / $per_page ),
		);
	}

	/**
	 * @param list<int>|null $ids Null for all.
	 * @return array{unread: int}
	 */
	public function mark_read( Viewer $viewer, ?array $ids = null ): array {
		$this->store->mark_read( $viewer->id, $ids );

		return array( 'unread' => $this->store->count( $viewer, true ) );
	}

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
