<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Runtime\Settings;
use OForum\Seo\Breadcrumbs;
use OForum\Storage\Room;
use OForum\Subscriptions\SubscriptionStore;
use OForum\Tags\TagList;

/**
 * The pages that list threads. Each is null for a page number past its end.
 *
 * @internal
 */
final class ListScreens {
	private const ORDERS = array( 'last_reply', 'date', 'reply_count' );

	public function __construct( private Listing $listing, private ThreadStore $thread_store, private SubscriptionStore $subscriptions, private ForumPage $forum, private Breadcrumbs $crumbs, private Urls $urls, private Settings $settings ) {}

	public function index( Viewer $viewer, int $page ): ?Screen {
		return $this->listing(
			new Screen(
				'forum-index',
				array( $this->forum->title() ),
				array(
					'title'    => $this->forum->title(),
					'intro'    => '',
					'crumbs'   => $this->crumbs->trail(),
					'can_post' => (bool) $viewer->rooms,
				)
			),
			array(),
			1 === $page ? $viewer->rooms : array(),
			$viewer,
			$page,
			fn( int $number): string => $this->urls->index( $number )
		);
	}

	public function room( Room $room, Viewer $viewer, int $page ): ?Screen {
		$screen = $this->listing(
			new Screen( 'room-page', array( $room->name, $this->forum->title() ), array( 'crumbs' => $this->crumbs->trail( $room ) ) ),
			array(
				'room_id'      => $room->id,
				'sticky_first' => true,
			),
			array( $room, ...wp_list_filter( $viewer->rooms, array( 'parent_id' => $room->id ) ) ),
			$viewer,
			$page,
			fn( int $number): string => $this->urls->room( $room->slug, $number )
		);
		if ( $screen ) {
			$screen->description = $room->description;
			$screen->feed        = $this->urls->feed( $room->slug );
			$screen->args        = array(
				'room'      => $screen->args['rooms'][0],
				'rooms'     => array_slice( $screen->args['rooms'], 1 ),
				'feed_url'  => $screen->feed,
				'following' => $this->subscriptions->frequency( $viewer->id, 'room', $room->id ),
			) + $screen->args;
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
			array(),
			$viewer,
			$page,
			fn( int $number ): string => $this->urls->tag( $slug, $number )
		);
	}

	/**
	 * @param array{room_id?: int, tag?: string, sticky_first?: bool} $filters
	 * @param array<Room>                                             $rooms
	 * @param \Closure(int): string                                   $url
	 */
	private function listing( Screen $screen, array $filters, array $rooms, Viewer $viewer, int $page, \Closure $url ): ?Screen {
		$sorts    = array( ...self::ORDERS, ...$viewer->id ? array( 'unread' ) : array(), 'unanswered' );
		$sort     = Query::choice( 'sort', $sorts );
		$is_order = in_array( $sort, self::ORDERS, true );
		$per_page = $this->settings->get( 'of_threads_per_page' );
		$list     = $this->listing->load(
			( $is_order ? array() : array( 'only' => $sort ) ) + $filters + array(
				'orderby'  => $is_order ? $sort : self::ORDERS[0],
				'page'     => $page,
				'per_page' => $per_page,
			),
			$rooms,
			$viewer
		);

		$pages = (int) ceil( $list['total'] / $per_page );
		if ( $page > max( 1, $pages ) ) {
			return null;
		}
		$sorted = static fn( int $number, string $by): string => self::ORDERS[0] === $by ? $url( $number ) : add_query_arg( 'sort', $by, $url( $number ) );

		$screen->indexed = self::ORDERS[0] === $sort;
		$screen->args   += array(
			'threads'   => $list['threads'],
			'rooms'     => $list['rooms'],
			'sort'      => $sort,
			'sort_urls' => array_combine( $sorts, array_map( static fn( string $by ): string => $sorted( 1, $by ), $sorts ) ),
		);

		return $screen->paged( $page, $pages, static fn( int $number): string => $sorted( $number, $sort ) );
	}
}
