<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Members\Mentions;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Replies\ReplyViews;
use OForum\Runtime\Settings;
use OForum\Storage\Posts;
use OForum\Storage\Reply;
use OForum\Storage\Thread;
use OForum\Threads\ThreadViews;

/** @internal */
final class ThreadScreen {
	private const DESCRIPTION_LENGTH = 160;

	/** Up to this many replies, a thread points to its accepted answer and does not repeat it. */
	private const SHORT = 10;

	public function __construct(
		private MainQuery $main_query,
		private ThreadViews $threads,
		private ReplyStore $store,
		private ReplyViews $replies,
		private Mentions $mentions,
		private Breadcrumbs $crumbs,
		private ForumPage $forum,
		private Urls $urls,
		private Settings $settings
	) {}

	public function at_address( Viewer $viewer, int $page ): ?Screen {
		$thread   = $this->main_query->thread();
		$reply_id = (int) Query::text( 'reply' );
		if ( $reply_id || ! $thread ) {
			$slug = sanitize_title_for_query( Query::path_part( 'of_thread' ) );
			/** @internal The thread or the reply may stand elsewhere now, and a listener may redirect there. */
			do_action( 'of_post_may_have_moved', $slug, $thread, $reply_id, $viewer );
		}

		return $thread ? $this->make( $thread, $viewer, $page ) : null;
	}

	/** `?reply=` picks the page that holds that reply. Null for a page number past the end. */
	public function make( Thread $thread, Viewer $viewer, int $page ): ?Screen {
		$per_page = $this->settings->get( 'of_replies_per_page' );
		// The cached count is what a guest sees; a member may also have replies that wait.
		$total = $viewer->id ? $this->store->total( $thread->id, $viewer ) : $thread->reply_count;
		$pages = max( 1, (int) ceil( $total / $per_page ) );

		/** @internal */
		$wanted_id = apply_filters( 'of_wanted_reply', (int) Query::text( 'reply' ), $thread, $viewer );
		$named     = array_filter(
			$this->store->many( array( $wanted_id, $thread->solution_id ) ),
			static fn( Reply $reply ): bool => $viewer->sees_reply( $reply, $thread )
		);
		if ( isset( $named[ $wanted_id ] ) ) {
			$page = intdiv( $this->store->position( $named[ $wanted_id ], $viewer ), $per_page ) + 1;
		}
		if ( $page > $pages ) {
			return null;
		}

		$on_page = $this->store->page( $thread->id, $viewer, $page, $per_page );
		$posts   = $this->views( $thread, $on_page + $named, $viewer );
		$opener  = $posts[ $thread->id ];
		$room    = $viewer->rooms[ $thread->room_id ];
		$slug    = (string) get_post_field( 'post_name', $thread->id, 'raw' );
		$args    = array(
			'thread'           => $opener,
			'solution'         => $posts[ $thread->solution_id ] ?? null,
			'is_solution_near' => $total <= self::SHORT && isset( $on_page[ $thread->solution_id ] ),
			'page_url'         => str_replace( (string) PHP_INT_MAX, '{page}', $this->urls->thread( $slug, PHP_INT_MAX ) ),
			'replies'          => array_values( array_intersect_key( $posts, $on_page ) ),
			'total'            => $total,
			'crumbs'           => $this->crumbs->to_page( $opener['title'], $opener['url'], $room ),
		);
		/** @internal */
		$args = apply_filters( 'of_thread_page_args', $args, $thread, $viewer );

		$screen              = new Screen( 'thread-page', array( $opener['title'] ), $args );
		$screen->description = Text::excerpt( $opener['content'], self::DESCRIPTION_LENGTH );
		$screen->feed        = $this->urls->feed( $room->slug );

		return $screen->paged( $page, $pages, fn( int $number ): string => $this->urls->thread( $slug, $number ) );
	}

	/**
	 * @param array<int, Reply> $replies
	 * @return array<int, array<string, mixed>> The thread and the replies by id, with their mentions linked.
	 */
	private function views( Thread $thread, array $replies, Viewer $viewer ): array {
		// The forum page comes in the same query, since each address starts with its own.
		Posts::many( array_filter( array( $this->forum->id(), $thread->id, ...array_keys( $replies ) ) ) );

		$threads                                 = array( $thread->id => $thread );
		list( $reply_views, $openers, $authors ) = $this->replies->with_openers( $replies, $threads, $viewer );

		$opener = $this->threads->many( $threads, $viewer, $openers, $authors )[0] ?? throw ThreadStore::not_found();
		$posts  = array_column( array( $opener, ...$reply_views ), null, 'id' );
		$linked = $this->mentions->link( array_column( $posts, 'content', 'id' ), $viewer );

		return array_map( static fn( array $post ): array => array( 'content' => $linked[ $post['id'] ] ) + $post, $posts );
	}
}
