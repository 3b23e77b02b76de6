<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * @internal
 */
final class LogStore {
	public function add( ModeratorAct $act ): void {
		global $wpdb;

		Db::changed(
			$wpdb->insert(
				$wpdb->of_mod_log,
				array(
					'mod_id'      => $act->mod_id,
					'action'      => $act->action,
					'target_id'   => $act->target_id,
					'target_type' => $act->target_type,
					'detail'      => Text::storable( implode( ' — ', array_diff( array( $act->title, $act->note ), array( '' ) ) ) ),
					'member_id'   => $act->member_id,
					'room_id'     => $act->room_id,
					'created_at'  => Time::sql(),
				)
			)
		);
	}

	/**
	 * @param Viewer|null $viewer Null to include every room.
	 * @return array{list<array<string, mixed>>, int}
	 */
	public function page( ?Viewer $viewer, int $member_id, int $page, int $per_page ): array {
		global $wpdb;

		$from  = "FROM {$wpdb->of_mod_log} l WHERE " . ( $viewer ? "(l.room_id = 0 OR {$viewer->room_sql( 'l' )})" : '1 = 1' ) . Sql::each( array( 'l.member_id = %d' => $member_id ) );
		$limit = Sql::page( $page, $per_page );

		return array( Db::rows( $wpdb->get_results( "SELECT l.* {$from} ORDER BY l.id DESC {$limit}", ARRAY_A ) ), (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) ) );
	}
}
