<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Lookup\ReplyStore;
use OForum\Members\Mentions;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Reading\Reading;
use OForum\Replies\ReplyViews;
use OForum\Runtime\Settings;
use OForum\Seo\Breadcrumbs;
use OForum\Storage\Posts;
use OForum\Storage\Thread;
use OForum\Subscriptions\SubscriptionStore;
use OForum\Threads\Threads;
use OForum\Threads\ThreadViews;

/** @internal */
final class ThreadScreen {
	public function __construct( private ThreadViews $threads, private ReplyStore $store, private ReplyViews $replies, private Mentions $mentions, private Reading $reading, private SubscriptionStore $subscriptions, private Breadcrumbs $crumbs, private ForumPage $forum, private Urls $urls, private Settings $settings ) {}

	/** `?reply=` picks the page that holds that reply, or with `unread` the first new one. Null for a page number past the end. */
	public function make( Thread $thread, Viewer $viewer, int $page ): ?Screen {
		$per_page = $this->settings->get( 'of_replies_per_page' );
		// The cached count is what a guest sees; a member may also have replies that wait.
		$total = $viewer->id ? $this->store->total( $thread->id, $viewer ) : $thread->reply_count;
		$pages = max( 1, (int) ceil( $total / $per_page ) );

		$wanted = 'unread' === Query::text( 'reply' ) ? $this->reading->first_unread_reply( $thread, $viewer ) : (int) Query::text( 'reply' );
		$named  = array_filter( $this->store->many( array( $wanted, $thread->solution_id ) ), static fn( $reply): bool => $viewer->sees_reply( $reply, $thread ) );
		if ( isset( $named[ $wanted ] ) ) {
			$page = intdiv( $this->store->position( $named[ $wanted ], $viewer ), $per_page ) + 1;
		}
		if ( $page > $pages ) {
			return null;
		}

		$rows = $this->store->page( $thread->id, $viewer, $page, $per_page );

		// The forum page comes in the same query, since each address starts with its own.
		Posts::many( array_filter( array( $this->forum->id(), $thread->id, ...array_keys( $rows + $named ) ) ) );

		list( $replies, $openers, $authors ) = $this->replies->with_openers( $rows + $named, array( $thread->id => $thread ), $viewer );

		$replies = array_column( $replies, null, 'id' );
		$opener  = $this->threads->many( array( $thread->id => $thread ), $viewer, $openers, $authors )[0] ?? throw Threads::not_found();

		$linked = $this->mentions->link( array_column( array( $opener, ...$replies ), 'content', 'id' ), $viewer );
		$shown  = static fn( array $post): array => array( 'content' => $linked[ $post['id'] ] ) + $post;
		$room   = $viewer->rooms[ $thread->room_id ];
		$slug   = (string) get_post_field( 'post_name', $thread->id, 'raw' );

		$screen              = new Screen(
			'thread-page',
			array( $opener['title'] ),
			array(
				'thread'    => $shown( $opener ),
				'solution'  => isset( $replies[ $thread->solution_id ] ) ? $shown( $replies[ $thread->solution_id ] ) : null,
				'replies'   => array_map( $shown, array_values( array_intersect_key( $replies, $rows ) ) ),
				'total'     => $total,
				'pulse'     => Reading::pulse( $thread ),
				'following' => $this->subscriptions->frequency( $viewer->id, 'thread', $thread->id ),
				'crumbs'    => $this->crumbs->trail(
					$room,
					array(
						'name' => $opener['title'],
						'url'  => $opener['url'],
					)
				),
			)
		);
		$screen->description = Text::shorten( Text::of_html( $opener['content'] ), 160 );
		$screen->feed        = $this->urls->feed( $room->slug );

		return $screen->paged( $page, $pages, fn( int $number): string => $this->urls->thread( $slug, $number ) );
	}
}
