<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Levels\Levels;
use OForum\Members\Members;
use OForum\Runtime\Time;
use OForum\Tables\ModLogTable;

/**
 * @internal
 * @phpstan-import-type LogEntryShape from \OForum\Runtime\Shapes
 */
final class Log {
	public function __construct( private ModLogTable $table, private LogStore $store, private Members $members ) {}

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

	public function add( ModeratorAct $act ): void {
		$this->table->insert(
			array(
				'mod_id'      => $act->mod_id,
				'action'      => $act->action,
				'target_id'   => $act->target_id,
				'target_type' => $act->target_type,
				'detail'      => Text::storable( implode( ' — ', array_diff( array( $act->title, $act->note ), array( '' ) ) ) ),
				'member_id'   => $act->member_id,
				'room_id'     => $act->room_id,
			)
		);
	}

	/** @return array{list<LogEntryShape>, int} An administrator also gets the entries of rooms that are gone. */
	public function page_for( Viewer $viewer, ?int $member_id, int $page, int $per_page ): array {
		return $this->page( Levels::is_admin( $viewer->id ) ? null : $viewer, $member_id ?? 0, $page, $per_page );
	}
}
