<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type ListLogInput from \OForum\Runtime\Shapes
 * @phpstan-import-type LogEntryShape from \OForum\Runtime\Shapes
 */
final class LogRoutes {
	public function __construct( private Log $log ) {}

	/**
	 * @param ListLogInput $input
	 * @return Reply<list<LogEntryShape>>
	 */
	public function index( array $input ): Reply {
		$viewer = Viewer::current();

		list( $entries, $total ) = $this->log->page( Levels::is_admin( $viewer->id ) ? null : $viewer, $input['member_id'] ?? 0, $input['page'], $input['per_page'] );

		return Reply::page( $entries, $total, $input['per_page'] );
	}
}
