<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Levels\Trust;

/**
 * What OMobile's segments can ask about a member.
 *
 * @internal
 */
final class SegmentRules {
	public function __construct( private SegmentStore $store, private RoomStore $rooms ) {}

	/**
	 * @param array<string, mixed> $rules
	 * @return array<string, mixed>
	 */
	public function offer( array $rules ): array {
		return $rules + array(
			'forum_trust_level' => array(
				'label'     => __( 'Forum trust level', 'oforum' ),
				'choices'   => static fn(): array => array_map( array( Trust::class, 'label' ), range( 0, 3 ) ),
				'condition' => array( $this->store, 'trust_level' ),
			),
			'forum_room'        => array(
				'label'     => __( 'Follows a forum room', 'oforum' ),
				'choices'   => fn(): array => $this->room_names(),
				'condition' => array( $this->store, 'follows_room' ),
			),
		);
	}

	/** @return array<int, string> */
	private function room_names(): array {
		$viewer = Viewer::current();
		$names  = array();
		foreach ( $this->rooms->all() as $room ) {
			/* translators: %d: a room's id. */
			$names[ $room->id ] = $viewer->sees_room( $room->id ) ? $room->name : sprintf( __( 'Restricted room %d', 'oforum' ), $room->id );
		}

		return $names;
	}
}
