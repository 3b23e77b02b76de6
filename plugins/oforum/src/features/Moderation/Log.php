<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type LogEntryShape from \OForum\Runtime\Shapes
 */
final class Log {
	public function __construct( private LogStore $store, private Members $members ) {}

	/**
	 * @param Viewer|null $viewer Null to include every room.
	 * @return array{list<LogEntryShape>, int}
	 */
	public function page( ?Viewer $viewer, int $member_id, int $page, int $per_page ): array {
		list( $rows, $total ) = $this->store->page( $viewer, $member_id, $page, $per_page );

		$members = $this->members->named_in( $rows, 'mod_id', 'member_id' );
		$entries = array();
		foreach ( $rows as $row ) {
			$entries[] = array(
				'id'          => (int) $row['id'],
				'mod_id'      => (int) $row['mod_id'],
				'moderator'   => $row['mod_id'] ? $members[ $row['mod_id'] ] : null,
				'action'      => (string) $row['action'],
				'target_id'   => (int) $row['target_id'],
				'target_type' => (string) $row['target_type'],
				'member'      => $row['member_id'] ? $members[ $row['member_id'] ] : null,
				'detail'      => (string) $row['detail'],
				'created_at'  => Time::iso( (string) $row['created_at'] ),
			);
		}

		return array( $entries, $total );
	}
}
