<?php

declare( strict_types=1 );

namespace OForum\PageCache;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Languages\Languages;
use OForum\Lookup\ReplyStore;
use OForum\Members\Username;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Runtime\Settings;
use OForum\Storage\Reply;
use OForum\Storage\Thread;

/**
 * The cached pages that show something, in each language. Of a list that is its first page: UnnamedPages keeps the others out of caches.
 *
 * @internal
 */
final class PageUrls {
	public function __construct(
		private Urls $urls,
		private ForumPage $forum,
		private Languages $languages,
		private RoomStore $rooms,
		private ReplyStore $replies,
		private Settings $settings,
	) {}

	/** @return list<string> */
	public function of_thread( Thread $thread ): array {
		// As if it had one more reply: its last page may just have gone.
		$last = min( $this->page_at( $thread->reply_count ), Purger::MAX_URLS + 1 );

		return array( ...$this->thread_pages( $thread, range( 1, $last ) ), ...$this->lists( $thread ) );
	}

	/**
	 * @param Reply|null $reply Null for the opening post.
	 * @return list<string>
	 */
	public function of_post( Thread $thread, ?Reply $reply, Viewer $guest ): array {
		$page = $reply ? $this->page_at( $this->replies->position( $reply, $guest ) ) : 1;
		// The first has the thread's figures, and the one before may have gained a link to the next.
		$pages = array_unique( array( 1, max( 1, $page - 1 ), $page ) );

		return array( ...$this->thread_pages( $thread, $pages ), ...$this->lists( $thread ), ...$this->of_profile( $reply->author_id ?? 0 ) );
	}

	/** @return list<string> */
	public function of_profile( int $user_id ): array {
		$user = $user_id ? get_userdata( $user_id ) : false;

		return $user ? $this->in_each_language( fn(): array => array( $this->urls->profile( Username::of( $user ) ) ) ) : array();
	}

	/** @return list<string> Where the thread is listed, or shown outside its own pages. */
	public function lists( Thread $thread ): array {
		$room   = $this->rooms->all()[ $thread->room_id ] ?? null;
		$parent = $this->rooms->all()[ $room->parent_id ?? 0 ] ?? null;

		$lists = function () use ( $thread, $room, $parent ): array {
			$urls = array( $this->urls->forum() );
			if ( $room ) {
				array_push( $urls, $this->urls->room( $room->slug ), $this->urls->feed( $room->slug ) );
			}
			if ( $parent ) {
				$urls[] = $this->urls->room( $parent->slug );
			}

			/** @internal Features add the pages of their own that show the thread. */
			return apply_filters( 'of_urls_showing_thread', $urls, $thread );
		};

		return array( ...$this->in_each_language( $lists ), ...$this->of_profile( $thread->author_id ) );
	}

	/**
	 * @param array<int> $pages
	 * @return list<string>
	 */
	private function thread_pages( Thread $thread, array $pages ): array {
		$slug = (string) get_post_field( 'post_name', $thread->id, 'raw' );

		return $this->in_each_language( fn(): array => array_map( fn( int $page ): string => $this->urls->thread( $slug, $page ), $pages ) );
	}

	/** @param int $position How many replies stand above. */
	private function page_at( int $position ): int {
		return intdiv( $position, $this->settings->get( 'of_replies_per_page' ) ) + 1;
	}

	/**
	 * @param callable(): array<string> $make
	 * @return list<string>
	 */
	private function in_each_language( callable $make ): array {
		$urls = array_values( $make() );
		foreach ( array_keys( $this->forum->translations() ) as $locale ) {
			array_push( $urls, ...$this->languages->link_in( $locale, $make ) );
		}

		return $urls;
	}
}
