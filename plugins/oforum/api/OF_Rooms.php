<?php

declare( strict_types=1 );

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Api\Call;
use OForum\Rooms\Rooms;
use OForum\Rooms\RoomViews;
use OForum\Runtime\Services;
use OForum\Storage\Room;

/** Rooms, for code that the site trusts: it gets restricted ones too. Ask user_can_view() before showing one. */
final class OF_Rooms {
	/** @param array<string, mixed> $args The fields of `POST /rooms`. */
	public static function create( array $args ): int|WP_Error {
		return Call::attempt( static fn(): int => Services::get( Rooms::class )->save( null, Call::input( 'createRoom', $args ) )->id );
	}

	/** @return list<array<string, mixed>> */
	public static function get_all( bool $with_sub_rooms = true ): array {
		$rooms = $with_sub_rooms ? self::rooms() : wp_list_filter( self::rooms(), array( 'parent_id' => 0 ) );

		return Services::get( RoomViews::class )->many( $rooms, Viewer::current() );
	}

	/** @return array<string, mixed>|null */
	public static function get( int $room_id ): ?array {
		return self::view( self::rooms()[ $room_id ] ?? null );
	}

	/** @return array<string, mixed>|null */
	public static function get_by_slug( string $slug ): ?array {
		return self::view( Rooms::with_slug( self::rooms(), $slug ) );
	}

	/** @param int|null $user_id 0 for a guest; left out, the current user. */
	public static function user_can_view( int $room_id, ?int $user_id = null ): bool {
		return Viewer::of( $user_id ?? get_current_user_id() )->sees_room( $room_id );
	}

	/** @return array<int, Room> */
	private static function rooms(): array {
		return Services::get( RoomStore::class )->all();
	}

	/** @return array<string, mixed>|null */
	private static function view( ?Room $room ): ?array {
		return $room ? Services::get( RoomViews::class )->one( $room, Viewer::current() ) : null;
	}
}
