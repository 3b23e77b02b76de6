<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Rooms\Room;
use OForum\Rooms\RoomViews;
use OForum\Runtime\Settings;
use OForum\Seo\Breadcrumbs;
use OForum\Subscriptions\SubscriptionStore;
use OForum\Tags\TagList;
use OForum\Threads\ThreadStore;
use OForum\Threads\ThreadViews;

/**
 * The pages that list threads. Each is null for a page number past its end.
 *
 * @internal
 */
final class ListScreens {
	private const ORDERS = array( 'last_reply', 'date', 'reply_count' );

	public function __construct( private RoomViews $rooms, private ThreadViews $threads, private ThreadStore $thread_store, private SubscriptionStore $subscriptions, private ForumPage $forum, private Breadcrumbs $crumbs, private Urls $urls, private Settings $settings ) {}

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

	/** A tag exists for those who see a thread with it. */
	public function tag( string $tag, Viewer $viewer, int $page ): ?Screen {
		$slug   = TagList::slug( $tag );
		$tagged = $this->thread_store->page(
			array(
				'tag'      => $tag,
				'orderby'  => 'date',
				'page'     => 1,
				'per_page' => 1,
			),
			$viewer
		);
		$name   = current( array_filter( $tagged ? TagList::of( (int) key( $tagged ) ) : array(), static fn( string $name ): bool => TagList::slug( $name ) === $slug ) );
		$url    = $this->urls->tag( $slug );

		return false === $name ? null : $this->listing(
			new Screen(
				'tag-page',
				array( "#{$name}", $this->forum->title() ),
				array(
					'tag'    => $name,
					'crumbs' => array( ...$this->crumbs->trail(), compact( 'name', 'url' ) ),
				)
			),
			compact( 'tag' ),
			$viewer,
			$page,
			fn( int $number ): string => $this->urls->tag( $slug, $number )
		);
	}

	/**
	 * @param array{room_id?: int, tag?: string, sticky_first?: bool} $filters
	 * @param \Closure(int): string                     $url
	 */
	private function listing( Screen $screen, array $filters, Viewer $viewer, int $page, \Closure $url ): ?Screen {
		$sorts    = array( ...self::ORDERS, ...$viewer->id ? array( 'unread' ) : array(), 'unanswered' );
		$sort     = Query::choice( 'sort', $sorts );
		$is_order = in_array( $sort, self::ORDERS, true );
		$list     = $this->threads->page(
			( $is_order ? array() : array( 'only' => $sort ) ) + $filters + array(
				'orderby'  => $is_order ? $sort : self::ORDERS[0],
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
			'sort_urls' => array_combine( $sorts, array_map( static fn( string $by ): string => $sorted( 1, $by ), $sorts ) ),
		);

		return $screen->paged( $page, $list['max_pages'], static fn( int $number): string => $sorted( $number, $sort ) );
	}
}
