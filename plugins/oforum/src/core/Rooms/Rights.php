<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\RoomStore;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;
use OForum\Storage\Room;

/**
 * Checks who is to see, write in and moderate a room, and turns that into its meta.
 *
 * @internal
 * @phpstan-import-type RoomInput from \OForum\Runtime\Shapes
 */
final class Rights {
	public function __construct( private RoomStore $rooms ) {}

	/**
	 * @param Room|null $room  Null for a new one.
	 * @param RoomInput $input What is left out stays as it is.
	 * @return array<string, string>
	 */
	public static function meta( ?Room $room, array $input ): array {
		$visibility = $input['visibility'] ?? $room->visibility ?? 'public';
		$seen_by    = 'role' === $visibility ? self::seen_by( $room, $input ) : array();
		$first_role = (string) current( array_filter( $seen_by, static fn( string $one ): bool => str_starts_with( $one, 'role:' ) ) );

		$who_can_start = $input['who_can_start'] ?? $room->who_can_start ?? 'everyone';
		$who_can_reply = $input['who_can_reply'] ?? $room->who_can_reply ?? 'everyone';

		$rights  = array(
			'also_seen_by'    => array_values( array_diff( $seen_by, array( $first_role ) ) ),
			'who_can_start'   => $who_can_start,
			'who_can_reply'   => $who_can_reply,
			'chosen_to_start' => self::writers( 'chosen_to_start', $who_can_start, $input['chosen_to_start'] ?? null, $room->chosen_to_start ?? array() ),
			'chosen_to_reply' => self::writers( 'chosen_to_reply', $who_can_reply, $input['chosen_to_reply'] ?? null, $room->chosen_to_reply ?? array() ),
			'moderator_ids'   => self::moderators( $input['moderator_ids'] ?? null, $room->moderator_ids ?? array() ),
			'private_threads' => $input['private_threads'] ?? $room->private_threads ?? false,
		);
		$unusual = array_filter( $rights, static fn( mixed $value ): bool => $value && 'everyone' !== $value );

		return array(
			'of_room_rights'        => $unusual ? (string) wp_json_encode( $unusual ) : '',
			'of_room_visibility'    => $visibility,
			'of_room_required_role' => substr( $first_role, strlen( 'role:' ) ),
		);
	}

	/** @param array<string, string> $meta Every page loads all meta of all rooms, so a room with the usual rights gets no row for them. */
	public static function store( int $room_id, array $meta ): void {
		if ( '' === $meta['of_room_rights'] && '' === get_post_meta( $room_id, 'of_room_rights', true ) ) {
			unset( $meta['of_room_rights'] );
		}
		Posts::set_meta( $room_id, $meta );
	}

	/** @return array<string, string> The name of each role and group, by what a room calls it. */
	public static function choices(): array {
		$choices = array();
		foreach ( wp_roles()->get_names() as $role => $name ) {
			$choices[ "role:{$role}" ] = translate_user_role( $name );
		}

		/** @internal For groups to add themselves. */
		return apply_filters( 'of_room_choices', $choices );
	}

	/**
	 * Stores whom a room is open to, whether or not those roles and groups still exist.
	 *
	 * @param list<string> $chosen
	 */
	public static function restrict( Room $room, string $visibility, array $chosen ): void {
		$restricted                = clone $room;
		$restricted->visibility    = $visibility;
		$restricted->chosen_to_see = $chosen;

		self::store( $room->id, self::meta( $restricted, array() ) );
	}

	/** A database may give a deleted user's id to a new one. */
	public function dismiss_moderator( int $user_id ): void {
		foreach ( $this->rooms->all() as $room ) {
			if ( in_array( $user_id, $room->moderator_ids, true ) ) {
				$moderator_ids = array_values( array_diff( $room->moderator_ids, array( $user_id ) ) );
				self::store( $room->id, self::meta( $room, compact( 'moderator_ids' ) ) );
			}
		}
	}

	/**
	 * @param RoomInput $input
	 * @return list<string>
	 */
	private static function seen_by( ?Room $room, array $input ): array {
		$before = $room->chosen_to_see ?? array();
		$role   = $input['required_role'] ?? null;
		$chosen = $input['chosen_to_see'] ?? null;

		// A client may send back the whole room with one of the two changed. Another `required_role` means that role alone.
		$has_new_list = $chosen && $chosen !== $before;
		$has_new_role = null !== $role && ( $room->required_role ?? '' ) !== $role;
		$is_emptied   = array() === $chosen && ! $has_new_role && ( $before || 'role' !== $room?->visibility );
		if ( $has_new_list || $is_emptied ) {
			return self::checked( 'chosen_to_see', (array) $chosen, $before );
		}
		if ( ! $has_new_role && 'role' === $room?->visibility ) {
			return $before;
		}
		if ( ! wp_roles()->is_role( (string) $role ) ) {
			/* translators: %s: a list of role names. */
			$message = __( 'Pick the role that may see this room: %s.', 'oforum' );

			throw Failure::invalid( 'required_role', sprintf( $message, implode( ', ', array_keys( wp_roles()->roles ) ) ) );
		}

		return array( "role:{$role}" );
	}

	/**
	 * @param list<string>|null $chosen
	 * @param list<string>      $before
	 * @return list<string>
	 */
	private static function writers( string $field, string $who, ?array $chosen, array $before ): array {
		if ( 'chosen' !== $who ) {
			return array();
		}

		return self::checked( $field, $chosen ?? $before, $before );
	}

	/**
	 * @param list<string> $chosen
	 * @param list<string> $before These may stay though their role or group is gone.
	 * @return list<string>
	 */
	private static function checked( string $field, array $chosen, array $before ): array {
		if ( ! $chosen ) {
			throw Failure::invalid( $field, __( 'Pick at least one role or group.', 'oforum' ) );
		}
		$unknown = array_diff( $chosen, $before, array_keys( self::choices() ) );
		if ( $unknown ) {
			/* translators: %s: what was sent for a role or a group. */
			$message = __( 'There is no role or group “%s”. Write a role as role:editor, and a group as group:5.', 'oforum' );

			throw Failure::invalid( $field, sprintf( $message, current( $unknown ) ) );
		}

		return array_values( array_unique( $chosen ) );
	}

	/**
	 * @param list<int>|null $ids
	 * @param list<int>      $before
	 * @return list<int>
	 */
	private static function moderators( ?array $ids, array $before ): array {
		foreach ( array_diff( $ids ?? array(), $before ) as $id ) {
			if ( ! is_user_member_of_blog( $id ) ) {
				/* translators: %d: a user's id. */
				throw Failure::invalid( 'moderator_ids', sprintf( __( 'This site has no user with the id %d.', 'oforum' ), $id ) );
			}
		}

		return array_values( array_unique( $ids ?? $before ) );
	}
}
