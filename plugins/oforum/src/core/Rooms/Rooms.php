<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;
use OForum\Storage\Room;

/**
 * Finds, creates and changes rooms.
 *
 * @internal
 * @phpstan-import-type RoomInput from \OForum\Runtime\Shapes
 */
final class Rooms {
	/** These stand for other pages under the forum's address. */
	private const RESERVED = array( 'thread', 'profile', 'search', 'tag', 'page', 'feed', 'embed' );

	public function __construct( private RoomStore $store ) {}

	public static function seen( int $id, Viewer $viewer ): Room {
		if ( ! $viewer->sees_room( $id ) ) {
			$message = __( 'That room does not exist, or is not open to you. Pick another room.', 'oforum' );

			throw new Failure( 'oforum_room_not_found', $message, 404 );
		}

		return $viewer->rooms[ $id ];
	}

	/** @param array<Room> $rooms */
	public static function with_slug( array $rooms, string $slug ): ?Room {
		return array_column( $rooms, null, 'slug' )[ sanitize_title( $slug ) ] ?? null;
	}

	/** @param RoomInput $input */
	public function save( ?Room $room, array $input ): Room {
		$name  = $input['name'] ?? $room->name ?? '';
		$color = ltrim( $input['color'] ?? $room->color ?? '', '#' );

		if ( Text::is_blank( Text::line( $name ) ) ) {
			throw Failure::invalid( 'name', __( 'Give the room a name.', 'oforum' ) );
		}
		$rights = Rights::meta( $room, $input );

		$id = Posts::save(
			( $room ? array( 'ID' => $room->id ) : array() ) + array(
				'post_type'    => 'of_room',
				// A new room opens only once its visibility is stored.
				'post_status'  => $room ? 'publish' : 'draft',
				'post_title'   => Text::encode( $name ),
				'post_name'    => $this->slug( $room, $input['slug'] ?? null, $name ),
				'post_content' => Text::encode( $input['description'] ?? $room->description ?? '' ),
				'post_parent'  => isset( $input['parent_id'] ) ? $this->parent( $room, $input['parent_id'] ) : $room->parent_id ?? 0,
				'menu_order'   => $input['order'] ?? $room->order ?? max( array( -1, ...array_column( $this->store->all(), 'order' ) ) ) + 1,
			)
		);
		Rights::store(
			$id,
			$rights + array(
				'of_room_icon'  => Text::line( $input['icon'] ?? $room->icon ?? '' ),
				'of_room_color' => '' === $color ? Room::DEFAULT_COLOR : "#{$color}",
			)
		);
		// Two rooms made at once may have picked the same slug. Both check after inserting, so at least one notices.
		if ( ! $room && $this->store->shares_slug( $id ) ) {
			Posts::save(
				array(
					'ID'        => $id,
					'post_name' => _truncate_post_slug( (string) get_post_field( 'post_name', $id, 'raw' ), 180 ) . "-{$id}",
				)
			);
		}
		wp_publish_post( $id );

		return $this->store->all()[ $id ];
	}

	/** A slug like this one that no room has. */
	public function free_slug( string $like ): string {
		return $this->slug( null, null, rawurldecode( $like ) );
	}

	/** Core keeps slugs apart only among siblings, but all rooms share one level of addresses. */
	private function slug( ?Room $room, ?string $wanted, string $name ): string {
		if ( $room && null === $wanted ) {
			return $room->slug;
		}
		$taken  = array( ...self::RESERVED, ...array_column( array_diff_key( $this->store->all(), array( $room->id ?? 0 => true ) ), 'slug' ) );
		$chosen = '' !== (string) $wanted;
		$base   = Text::slug( $chosen ? rawurldecode( (string) $wanted ) : $name, 'room' );
		$base   = Text::is_number( $base ) ? "room-{$base}" : $base;

		if ( $chosen && in_array( $base, $taken, true ) ) {
			/* translators: %s: part of an address. */
			$message = __( '“%s” is already the address of another room or forum page. Pick another.', 'oforum' );

			throw Failure::invalid( 'slug', sprintf( $message, rawurldecode( $base ) ) );
		}
		$slug   = $base;
		$suffix = 1;
		while ( in_array( $slug, $taken, true ) ) {
			$slug = _truncate_post_slug( $base, 190 ) . '-' . ( ++$suffix );
		}

		return $slug;
	}

	private function parent( ?Room $room, int $parent_id ): int {
		if ( ! $parent_id ) {
			return 0;
		}

		$rooms = $this->store->all();
		if ( ! isset( $rooms[ $parent_id ] ) || $parent_id === $room?->id ) {
			throw Failure::invalid( 'parent_id', __( 'Pick another existing room as the parent.', 'oforum' ) );
		}

		$has_sub_rooms = in_array( $room?->id, array_column( $rooms, 'parent_id' ), true );
		if ( $has_sub_rooms || $rooms[ $parent_id ]->parent_id ) {
			throw Failure::invalid( 'parent_id', __( 'Rooms nest one level deep: a sub-room cannot have sub-rooms.', 'oforum' ) );
		}

		return $parent_id;
	}
}
