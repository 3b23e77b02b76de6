<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\Viewer;
use OForum\Api\Shell;
use OForum\Content\Text;
use WP_CLI;

/**
 * Manages the forum's rooms.
 *
 * @internal
 */
final class RoomCommand {
	/**
	 * Lists the rooms.
	 *
	 * ## OPTIONS
	 *
	 * [--format=<format>]
	 * : table (the default), json, csv, yaml or count.
	 *
	 * @subcommand list
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function index( array $args, array $flags ): void {
		Shell::act_as_admin();
		Shell::table( Shell::call( 'listRooms', array() ), array( 'id', 'name', 'slug', 'parent_id', 'visibility', 'thread_count', 'reply_count' ), $flags );
	}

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
		Shell::act_as_admin();
		$room = Shell::call( 'createRoom', array( 'name' => $args[0] ) + self::fields( $flags ) );

		/* translators: 1: an id, 2: an address. */
		empty( $flags['porcelain'] ) ? WP_CLI::success( sprintf( __( 'Created room %1$d: %2$s', 'oforum' ), $room['id'], $room['url'] ) ) : WP_CLI::line( (string) $room['id'] );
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
		Shell::call( 'deleteRoom', array( 'id' => self::find( $args[0] ) ) + ( isset( $flags['move-to'] ) ? array( 'move-to' => self::find( (string) $flags['move-to'] ) ) : array() ) + $flags );
		WP_CLI::success( __( 'Room deleted.', 'oforum' ) );
	}

	private static function find( string $room ): int {
		Shell::act_as_admin();
		$viewer = Viewer::current();

		return Shell::attempt( static fn(): int => Rooms::seen( Text::is_number( $room ) ? (int) $room : Rooms::with_slug( $viewer->rooms, $room )->id ?? 0, $viewer )->id );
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
