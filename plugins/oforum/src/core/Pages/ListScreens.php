<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Rooms\Rooms;
use OForum\Storage\Room;

/**
 * The index and the rooms. Each is null for a page number past its end.
 *
 * @internal
 */
final class ListScreens {
	public function __construct( private SortedList $list, private ForumPage $forum, private Breadcrumbs $crumbs, private Urls $urls ) {}

	public function index( Viewer $viewer, int $page ): ?Screen {
		$args   = array(
			'title'    => $this->forum->title(),
			'intro'    => '',
			'crumbs'   => $this->crumbs->trail(),
			'can_post' => (bool) $viewer->rooms,
		);
		$screen = new Screen( 'forum-index', array( $args['title'] ), $args );
		$rooms  = 1 === $page ? $viewer->rooms : array();

		return $this->list->fill( $screen, array(), $rooms, $viewer, $page, fn( int $number ): string => $this->urls->index( $number ) );
	}

	public function room_at_address( Viewer $viewer, int $page ): ?Screen {
		$room = Rooms::with_slug( $viewer->rooms, Query::path_part( 'of_room' ) );

		return $room ? $this->room( $room, $viewer, $page ) : null;
	}

	public function room( Room $room, Viewer $viewer, int $page ): ?Screen {
		$screen  = new Screen( 'room-page', array( $room->name, $this->forum->title() ), array( 'crumbs' => $this->crumbs->trail( $room ) ) );
		$filters = array(
			'room_id'      => $room->id,
			'sticky_first' => true,
		);
		$rooms   = array( $room, ...wp_list_filter( $viewer->rooms, array( 'parent_id' => $room->id ) ) );
		$url     = fn( int $number ): string => $this->urls->room( $room->slug, $number );
		if ( ! $this->list->fill( $screen, $filters, $rooms, $viewer, $page, $url ) ) {
			return null;
		}

		$screen->description      = $room->description;
		$screen->feed             = $this->urls->feed( $room->slug );
		$screen->args['feed_url'] = $screen->feed;
		// That leaves its sub-rooms.
		$screen->args['room'] = array_shift( $screen->args['rooms'] );
		/** @internal */
		$screen->args = apply_filters( 'of_room_page_args', $screen->args, $room, $viewer );

		return $screen;
	}
}
