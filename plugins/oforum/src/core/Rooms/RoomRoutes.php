<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\Viewer;

/**
 * @internal
 * @phpstan-import-type RoomShape from \OForum\Runtime\Shapes
 * @phpstan-import-type CreateRoomInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateRoomInput from \OForum\Runtime\Shapes
 */
final class RoomRoutes {
	public function __construct( private Rooms $rooms, private RoomViews $views ) {}

	/** @return list<RoomShape> */
	public function index( Viewer $viewer ): array {
		return $this->views->many( $viewer->rooms, $viewer );
	}

	/** @return RoomShape */
	public function get( int $id, Viewer $viewer ): array {
		return $this->views->one( Rooms::seen( $id, $viewer ), $viewer );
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
}
