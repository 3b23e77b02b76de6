<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\Viewer;

/**
 * @internal
 * @phpstan-import-type RoomShape from \OForum\Runtime\Shapes
 * @phpstan-import-type CreateRoomInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateRoomInput from \OForum\Runtime\Shapes
 * @phpstan-import-type DeleteRoomInput from \OForum\Runtime\Shapes
 */
final class RoomRoutes {
	public function __construct( private Rooms $rooms, private RoomViews $views, private RoomRemoval $removal ) {}

	/** @return list<RoomShape> */
	public function index(): array {
		$viewer = Viewer::current();

		return $this->views->many( $viewer->rooms, $viewer );
	}

	/**
	 * @param array{id: int} $input
	 * @return RoomShape
	 */
	public function get( array $input ): array {
		$viewer = Viewer::current();

		return $this->views->one( Rooms::seen( $input['id'], $viewer ), $viewer );
	}

	/**
	 * @param CreateRoomInput $input
	 * @return RoomShape
	 */
	public function create( array $input ): array {
		return $this->views->one( $this->rooms->save( null, $input ), Viewer::current() );
	}

	/**
	 * @param UpdateRoomInput $input
	 * @return RoomShape
	 */
	public function update( array $input ): array {
		$room = Rooms::seen( $input['id'], Viewer::current() );
		unset( $input['id'] );

		return $this->views->one( $this->rooms->save( $room, $input ), Viewer::current() );
	}

	/** @param DeleteRoomInput $input */
	public function delete( array $input ): void {
		$viewer = Viewer::current();

		$this->removal->delete( Rooms::seen( $input['id'], $viewer ), isset( $input['move_to'] ) ? Rooms::seen( $input['move_to'], $viewer ) : null, $input['force'] );
	}
}
