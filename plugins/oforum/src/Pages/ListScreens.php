<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Rooms\Room;
use OForum\Rooms\RoomViews;
use OForum\Runtime\Settings;
use OForum\Seo\Breadcrumbs;
use OForum\Subscriptions\SubscriptionStore;
use OForum\Threads\ThreadViews;

/**
 * The pages that list threads. Each is null for a page number past its end.
 *
 * @internal
 */
final class ListScreens {
	private const ORDERS = array( 'last_reply', 'date', 'reply_count' );

	public function __construct( private RoomViews $rooms, private ThreadViews $threads, private SubscriptionStore $subscriptions, private ForumPage $forum, private Breadcrumbs $crumbs, private Urls $urls, private Settings $settings ) {}

	public function index( Viewer $viewer, int $page ): ?Screen {
		$screen = $this->listing(
			new Screen(
				'forum-index',
				array( $this->forum->title() ),
				array(
					'title'  => $this->forum->title(),
					'intro'  => '',
					'crumbs' => $this->crumbs->trail(),
				)
			),
			array(),
			$viewer,
			$page,
			fn( int $number): string => $this->urls->index( $number )
		);
		if ( $screen ) {
			$screen->args['rooms']    = 1 === $page ? $this->rooms->many( $viewer->rooms, $viewer ) : array();
			$screen->args['can_post'] = (bool) $viewer->rooms;
		}

		return $screen;
	}

	public function room( Room $room, Viewer $viewer, int $page ): ?Screen {
		$screen = $this->listing(
			new Screen( 'room-page', array( $room->name, $this->forum->title() ), array( 'crumbs' => $this->crumbs->trail( $room ) ) ),
			array(
				'room_id'      => $room->id,
				'sticky_first' => true,
			),
			$viewer,
			$page,
			fn( int $number): string => $this->urls->room( $room->slug, $number )
		);
		if ( $screen ) {
			$family              = $this->rooms->many( array( $room, ...wp_list_filter( $viewer->rooms, array( 'parent_id' => $room->id ) ) ), $viewer );
			$screen->description = $room->description;
			$screen->feed        = $this->urls->feed( $room->slug );
			$screen->args       += array(
				'room'      => $family[0],
				'rooms'     => array_slice( $family, 1 ),
				'feed_url'  => $screen->feed,
				'following' => $this->subscriptions->frequency( $viewer->id, 'room', $room->id ),
			);
		}

		return $screen;
	}

	/**
	 * @param array{room_id?: int, sticky_first?: bool} $filters
	 * @param \Closure(int): string                     $url
	 */
	private function listing( Screen $screen, array $filters, Viewer $viewer, int $page, \Closure $url ): ?Screen {
		$sort = Query::choice( 'sort', self::ORDERS );
		$list = $this->threads->page(
			$filters + array(
				'orderby'  => $sort,
				'page'     => $page,
				'per_page' => $this->settings->get( 'of_threads_per_page' ),
			),
			$viewer
		);
		if ( $page > max( 1, $list['max_pages'] ) ) {
			return null;
		}
		$sorted = static fn( int $number, string $by): string => self::ORDERS[0] === $by ? $url( $number ) : add_query_arg( 'sort', $by, $url( $number ) );

		$screen->indexed = self::ORDERS[0] === $sort;
		$screen->args   += array(
			'threads'   => $list['threads'],
			'sort'      => $sort,
			'sort_urls' => array_combine( self::ORDERS, array_map( static fn( string $by): string => $sorted( 1, $by ), self::ORDERS ) ),
		);

		return $screen->paged( $page, $list['max_pages'], static fn( int $number): string => $sorted( $number, $sort ) );
	}
}
