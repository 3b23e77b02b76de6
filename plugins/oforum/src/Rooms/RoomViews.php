<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\Viewer;
use OForum\Content\Posts;
use OForum\Content\Text;
use OForum\Lookup\OwnViewStore;
use OForum\Members\Members;
use OForum\Pages\Urls;
use OForum\Runtime\Time;
use OForum\Threads\Thread;

/**
 * Rooms as routes and templates get them.
 *
 * @internal
 * @phpstan-import-type RoomShape from \OForum\Runtime\Shapes
 * @phpstan-import-type RoomLinkShape from \OForum\Runtime\Shapes
 */
final class RoomViews {
	public function __construct( private RoomStore $store, private Members $members, private Urls $urls ) {}

	/** @return RoomShape */
	public function one( Room $room, Viewer $viewer ): array {
		return $this->many( array( $room ), $viewer )[0];
	}

	/**
	 * @param array<Room> $rooms
	 * @return list<RoomShape>
	 */
	public function many( array $rooms, Viewer $viewer ): array {
		$totals  = array_intersect_key( OwnViewStore::add_to_rooms( $this->store->totals(), $viewer ), array_column( $rooms, null, 'id' ), $viewer->rooms );
		$latest  = array_map( static fn( array $row): Thread => new Thread( $row ), array_filter( $totals, static fn( array $row): bool => isset( $row['thread_id'] ) ) );
		$latest  = array_filter( $latest, array( $viewer, 'sees_thread' ) );
		$posts   = Posts::many( array_column( $latest, 'id' ), false );
		$authors = $this->members->many( array_column( $latest, 'last_author_id' ) );
		$views   = array();
		Members::prepare_last_authors( $latest );

		foreach ( $rooms as $room ) {
			$thread  = $latest[ $room->id ] ?? null;
			$post    = $posts[ $thread->id ?? 0 ] ?? null;
			$views[] = $this->link( $room ) + array(
				'slug'          => rawurldecode( $room->slug ),
				'description'   => $room->description,
				'visibility'    => $room->visibility,
				'required_role' => $room->required_role,
				'parent_id'     => $room->parent_id,
				'order'         => $room->order,
				'thread_count'  => (int) ( $totals[ $room->id ]['threads'] ?? 0 ),
				'reply_count'   => (int) ( $totals[ $room->id ]['replies'] ?? 0 ),
				'last_post'     => $thread && $post ? array(
					'title'      => Text::decode( $post->post_title ),
					'url'        => $this->urls->post( $post, $thread->last_post_id ),
					'author'     => Members::author_of( $thread->last_post_id, $authors[ $thread->last_author_id ] ),
					'created_at' => Time::iso( $thread->last_post_at ),
				) : null,
			);
		}

		return $views;
	}

	/** @return RoomLinkShape */
	public function link( Room $room ): array {
		return array(
			'id'    => $room->id,
			'name'  => $room->name,
			'url'   => $this->urls->room( $room->slug ),
			'icon'  => $room->icon,
			'color' => $room->color,
		);
	}
}
