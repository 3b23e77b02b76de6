<?php

declare( strict_types=1 );

namespace OForum\PageCache;

use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Runtime\Queue\Tasks;
use OForum\Runtime\RateLimitStore;

/**
 * Turns changes into one `of_purge_urls`. Caches hold only what guests see, so nothing else needs a purge.
 *
 * @internal
 */
final class Purger {
	/** Some caches take an HTTP request for each address, or a header for all of them. Beyond this, all is purged. */
	public const MAX_URLS = 100;

	/** How often a thread's additions are purged at once in a minute. The rest are purged together when it has ended. */
	private const PER_MINUTE = 5;

	public function __construct(
		private ThreadStore $threads,
		private ReplyStore $replies,
		private PageUrls $pages,
		private RateLimitStore $limits,
		private Tasks $tasks,
	) {}

	public function purge( Changes $changes ): void {
		$urls = $changes->is_too_much() ? null : array_values( array_unique( $this->urls( $changes ) ) );

		if ( array() !== $urls ) {
			do_action( 'of_purge_urls', null === $urls || count( $urls ) > self::MAX_URLS ? array() : $urls );
		}
	}

	/** @return list<string> */
	private function urls( Changes $changes ): array {
		$guest = Viewer::of( 0 );
		$urls  = $changes->urls;

		foreach ( $this->threads->many( array_keys( $changes->threads ) ) as $thread ) {
			array_push( $urls, ...( $guest->sees_thread( $thread ) ? $this->pages->of_thread( $thread ) : array() ) );
		}
		foreach ( $changes->posts as $post_id => $change ) {
			array_push( $urls, ...$this->urls_of_post( $post_id, $change, $guest ) );
		}
		foreach ( $guest->may_read ? array_keys( $changes->members ) : array() as $user_id ) {
			array_push( $urls, ...$this->pages->of_profile( $user_id ) );
		}

		return $urls;
	}

	/** @return list<string> */
	private function urls_of_post( int $post_id, string $change, Viewer $guest ): array {
		$reply  = $this->replies->find( $post_id );
		$thread = $this->threads->find( $reply->thread_id ?? $post_id );
		if ( ! $thread || ! ( $reply ? $guest->sees_reply( $reply, $thread ) : $guest->sees_thread( $thread ) ) ) {
			return array();
		}

		$wait = Changes::ADDED_TO === $change ? $this->limits->take( "purge:{$thread->id}", self::PER_MINUTE, MINUTE_IN_SECONDS ) : 0;
		if ( $wait ) {
			$this->tasks->schedule( 'cache_purge', $post_id, $wait );

			return array();
		}

		// The accepted answer stands on every page.
		if ( Changes::EDITED === $change || $post_id === $thread->solution_id ) {
			return array( ...$this->pages->of_thread( $thread ), ...$this->pages->of_profile( $reply->author_id ?? 0 ) );
		}

		return $this->pages->of_post( $thread, $reply, $guest );
	}
}
