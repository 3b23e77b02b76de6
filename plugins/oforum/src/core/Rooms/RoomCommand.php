<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\Viewer;
use OForum\Api\CliUsers;
use OForum\Content\Text;
use OForum\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Manages the forum's rooms.
 *
 * @internal
 */
final class RoomCommand {
	/**
	 * Creates a room.
	 *
	 * ## OPTIONS
	 *
	 * <name>
	 * : Its name.
	 *
	 * [--slug=<slug>]
	 * : Its part of the address.
	 *
	 * [--description=<text>]
	 * : What it is for.
	 *
	 * [--icon=<icon>]
	 * : An emoji or a few letters.
	 *
	 * [--accent=<hex>]
	 * : Its colour.
	 *
	 * [--visibility=<visibility>]
	 * : public, members or role.
	 *
	 * [--required-role=<role>]
	 * : The role that may see a role room.
	 *
	 * [--chosen-to-see=<list>]
	 * : The roles and groups that may see a role room, such as role:editor,group:5.
	 *
	 * [--who-can-start=<who>]
	 * : everyone, moderators, nobody or chosen.
	 *
	 * [--chosen-to-start=<list>]
	 * : The chosen roles and groups.
	 *
	 * [--who-can-reply=<who>]
	 * : everyone, moderators, nobody or chosen.
	 *
	 * [--chosen-to-reply=<list>]
	 * : The chosen roles and groups.
	 *
	 * [--moderator-ids=<ids>]
	 * : Its own moderators, with commas between them.
	 *
	 * [--private-threads=<bool>]
	 * : Whether only its author and the room’s staff see a thread.
	 *
	 * [--parent-id=<id>]
	 * : The room that it stands under; 0 for none.
	 *
	 * [--order=<number>]
	 * : Its place in the list.
	 *
	 * [--porcelain]
	 * : Print only its id.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function create( array $args, array $flags ): void {
		CliUsers::act_as_admin();
		$room = Shell::call( 'createRoom', array( 'name' => $args[0] ) + self::fields( $flags ) );

		if ( empty( $flags['porcelain'] ) ) {
			/* translators: 1: an id, 2: an address. */
			WP_CLI::success( sprintf( __( 'Created room %1$d: %2$s', 'oforum' ), $room['id'], $room['url'] ) );
		} else {
			WP_CLI::line( (string) $room['id'] );
		}
	}

	/**
	 * Changes a room.
	 *
	 * ## OPTIONS
	 *
	 * <room>
	 * : Its id or slug.
	 *
	 * [--name=<name>]
	 * : Its name.
	 *
	 * [--slug=<slug>]
	 * : Its part of the address.
	 *
	 * [--description=<text>]
	 * : What it is for.
	 *
	 * [--icon=<icon>]
	 * : An emoji or a few letters.
	 *
	 * [--accent=<hex>]
	 * : Its colour.
	 *
	 * [--visibility=<visibility>]
	 * : public, members or role.
	 *
	 * [--required-role=<role>]
	 * : The role that may see a role room.
	 *
	 * [--chosen-to-see=<list>]
	 * : The roles and groups that may see a role room, such as role:editor,group:5.
	 *
	 * [--who-can-start=<who>]
	 * : everyone, moderators, nobody or chosen.
	 *
	 * [--chosen-to-start=<list>]
	 * : The chosen roles and groups.
	 *
	 * [--who-can-reply=<who>]
	 * : everyone, moderators, nobody or chosen.
	 *
	 * [--chosen-to-reply=<list>]
	 * : The chosen roles and groups.
	 *
	 * [--moderator-ids=<ids>]
	 * : Its own moderators, with commas between them.
	 *
	 * [--private-threads=<bool>]
	 * : Whether only its author and the room’s staff see a thread.
	 *
	 * [--parent-id=<id>]
	 * : The room that it stands under; 0 for none.
	 *
	 * [--order=<number>]
	 * : Its place in the list.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function update( array $args, array $flags ): void {
		Shell::call( 'updateRoom', array( 'id' => self::find( $args[0] ) ) + self::fields( $flags ) );
		WP_CLI::success( __( 'Room saved.', 'oforum' ) );
	}

	/**
	 * Deletes a room.
	 *
	 * ## OPTIONS
	 *
	 * <room>
	 * : Its id or slug.
	 *
	 * [--move-to=<room>]
	 * : The room that gets its threads.
	 *
	 * [--force]
	 * : Delete its threads for good.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function delete( array $args, array $flags ): void {
		$flags['id'] = self::find( $args[0] );
		if ( isset( $flags['move-to'] ) ) {
			$flags['move-to'] = self::find( (string) $flags['move-to'] );
		}

		Shell::call( 'deleteRoom', $flags );
		WP_CLI::success( __( 'Room deleted.', 'oforum' ) );
	}

	private static function find( string $id_or_slug ): int {
		CliUsers::act_as_admin();
		$viewer = Viewer::current();
		$id     = Text::is_number( $id_or_slug ) ? (int) $id_or_slug : Rooms::with_slug( $viewer->rooms, $id_or_slug )->id ?? 0;

		return Shell::attempt( static fn(): int => Rooms::seen( $id, $viewer )->id );
	}

	/**
	 * WP-CLI has a --color of its own.
	 *
	 * @param array<string, mixed> $flags
	 * @return array<string, mixed>
	 */
	private static function fields( array $flags ): array {
		return $flags + ( isset( $flags['accent'] ) ? array( 'color' => $flags['accent'] ) : array() );
	}
}
