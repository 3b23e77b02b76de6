<?php

declare( strict_types=1 );

namespace OForum\Rooms;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Lookup\DeskStore;
use OForum\Lookup\OwnViewStore;
use OForum\Members\Bylines;
use OForum\Members\Members;
use OForum\Permalinks\Urls;
use OForum\Runtime\Time;
use OForum\Storage\Posts;
use OForum\Storage\Room;
use OForum\Storage\Thread;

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
		$activity = $this->activity( $rooms, $viewer );

		return $this->with_authors( $rooms, $activity, $this->members->many( array_column( $activity->latest, 'last_author_id' ) ) );
	}

	/** @param array<Room> $rooms */
	public function activity( array $rooms, Viewer $viewer ): Activity {
		$totals = array_intersect_key( OwnViewStore::add_to_rooms( $this->store->totals(), $viewer ), array_column( $rooms, null, 'id' ), $viewer->rooms );
		$totals = DeskStore::narrow_rooms( $totals, $viewer );
		$active = array_filter( $totals, static fn( array $row ): bool => isset( $row['thread_id'] ) );
		$latest = array_map( static fn( array $row ): Thread => new Thread( $row ), $active );
		$count  = static fn( string $of ): array => array_map( static fn( array $row ): int => (int) $row[ $of ], $totals );

		$can_start = array_map( array( $viewer, 'may_start' ), array_column( $rooms, 'id', 'id' ) );

		return new Activity( $count( 'threads' ), $count( 'replies' ), array_filter( $latest, array( $viewer, 'sees_thread' ) ), $can_start );
	}

	/**
	 * @template Author of array{id: int, name: string, label?: string}
	 * @param array<Room>        $rooms
	 * @param array<int, Author> $authors With the last author of each room.
	 * @return list<array{
	 *     id: int, name: string, url: string, icon: string, color: string, slug: string, description: string,
	 *     visibility: string, required_role: string, parent_id: int, order: int, thread_count: int, reply_count: int,
	 *     chosen_to_see: list<string>, who_can_start: string, chosen_to_start: list<string>, who_can_reply: string,
	 *     chosen_to_reply: list<string>, moderator_ids: list<int>, private_threads: bool, can_start: bool,
	 *     last_post: array{title: string, url: string, author: Author, created_at: string}|null
	 * }>
	 */
	public function with_authors( array $rooms, Activity $activity, array $authors ): array {
		$posts = Posts::many( array_column( $activity->latest, 'id' ), false );
		$views = array();
		Bylines::prepare_last_authors( $activity->latest, $authors );

		foreach ( $rooms as $room ) {
			$thread  = $activity->latest[ $room->id ] ?? null;
			$post    = $posts[ $thread->id ?? 0 ] ?? null;
			$views[] = $this->link( $room ) + array(
				'slug'            => rawurldecode( $room->slug ),
				'description'     => $room->description,
				'visibility'      => $room->visibility,
				'required_role'   => $room->required_role,
				'chosen_to_see'   => $room->chosen_to_see,
				'who_can_start'   => $room->who_can_start,
				'chosen_to_start' => $room->chosen_to_start,
				'who_can_reply'   => $room->who_can_reply,
				'chosen_to_reply' => $room->chosen_to_reply,
				'moderator_ids'   => $room->moderator_ids,
				'private_threads' => $room->private_threads,
				'can_start'       => $activity->can_start[ $room->id ] ?? false,
				'parent_id'       => $room->parent_id,
				'order'           => $room->order,
				'thread_count'    => $activity->threads[ $room->id ] ?? 0,
				'reply_count'     => $activity->replies[ $room->id ] ?? 0,
				'last_post'       => $thread && $post ? array(
					'title'      => Text::decode( $post->post_title ),
					'url'        => $this->urls->post( $post, $thread->last_post_id ),
					'author'     => Bylines::author_of( $thread->last_post_id, $authors[ $thread->last_author_id ] ),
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
