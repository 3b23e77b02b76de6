<?php

declare( strict_types=1 );

namespace OForum\RoomRights;

use OForum\Access\Person;
use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Rooms\Rights;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Storage\Room;
use WP_Post;

/**
 * Puts an unsaved room to the visibility rule, for each kind of person that it tells apart.
 *
 * @internal
 * @phpstan-import-type PreviewRoomInput from \OForum\Runtime\Shapes
 * @phpstan-import-type RoomPreviewRowShape from \OForum\Runtime\Shapes
 */
final class Preview {
	/** The id of a room that is not saved yet. */
	private const NEW_ROOM = -1;

	public function __construct( private RoomStore $store ) {}

	/**
	 * @param PreviewRoomInput $input
	 * @return list<RoomPreviewRowShape>
	 */
	public function rows( array $input, Viewer $viewer ): array {
		$saved   = isset( $input['id'] ) ? Rooms::seen( $input['id'], $viewer ) : null;
		$user_id = $input['user_id'] ?? 0;
		unset( $input['id'], $input['user_id'] );

		$room            = new Room( new WP_Post( (object) array( 'ID' => $saved->id ?? self::NEW_ROOM ) ), Rights::meta( $saved, $input ) );
		$room->parent_id = $input['parent_id'] ?? $saved->parent_id ?? 0;
		$parent          = $this->store->all()[ $room->parent_id ] ?? null;

		$rows = array();
		foreach ( self::people( $room, $parent, $user_id ) as list( $who, $person ) ) {
			$rows[] = array( 'who' => $who ) + self::rights( $person, $room, $parent );
		}

		return $rows;
	}

	/** @return list<array{string, Person}> */
	private static function people( Room $room, ?Room $parent_room, int $user_id ): array {
		$people = array(
			array( __( 'A guest', 'oforum' ), Person::real( 0 ) ),
			array( __( 'Any member', 'oforum' ), Person::imagined( Levels::MEMBER ) ),
		);

		$named = array( ...$parent_room->chosen_to_see ?? array(), ...$room->chosen_to_see, ...$room->chosen_to_start, ...$room->chosen_to_reply );
		foreach ( array_intersect_key( Rights::choices(), array_flip( $named ) ) as $key => $name ) {
			$people[] = array( $name, Person::imagined( 'role:administrator' === $key ? Levels::ADMIN : Levels::MEMBER, array( $key ) ) );
		}

		$people[] = array( __( 'A moderator of the forum', 'oforum' ), Person::imagined( Levels::MODERATOR ) );
		$people[] = array( __( 'An administrator', 'oforum' ), Person::imagined( Levels::ADMIN ) );

		if ( $user_id && ! get_userdata( $user_id ) ) {
			/* translators: %d: a user's id. */
			throw Failure::invalid( 'user_id', sprintf( __( 'This site has no user with the id %d.', 'oforum' ), $user_id ) );
		}
		foreach ( array_filter( array_map( 'get_userdata', array_unique( array( ...$room->moderator_ids, $user_id ) ) ) ) as $user ) {
			$people[] = array( Choices::user( $user )['name'], Person::real( $user->ID ) );
		}

		return $people;
	}

	/** @return array{sees: 'nothing'|'room'|'own_threads'|'all_threads', starts: bool, replies: bool, moderates: bool} */
	private static function rights( Person $person, Room $room, ?Room $parent_room ): array {
		$viewer = Viewer::supposing( $person, array_column( array_filter( array( $parent_room, $room ) ), null, 'id' ) );

		return array(
			'sees'      => match ( true ) {
				! $viewer->sees_room( $room->id ) => 'nothing',
			in_array( $room->id, $viewer->shared_room_ids(), true ) => 'all_threads',
			$viewer->sees_threads_by( $viewer->id, $room->id ) => 'own_threads',
			default => 'room',
			},
			'starts'    => $viewer->may_start( $room->id ),
			'replies'   => $viewer->may_reply( $room->id ),
			'moderates' => $viewer->moderates( $room->id ),
		);
	}
}
