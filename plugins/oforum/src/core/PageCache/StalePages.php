<?php

declare( strict_types=1 );

namespace OForum\PageCache;

use OForum\Pages\AddOns;
use OForum\Runtime\Lifecycle\Sites;

/**
 * Collects what a request changes, and has it purged once, at the end. By then every transaction has been committed,
 * so a guest cannot fill the cache with the old page again.
 *
 * @internal
 */
final class StalePages {
	/** @var array<int, Changes> By site. */
	private array $changes = array();

	public function __construct( private Purger $purger ) {}

	public static function is_watched(): bool {
		return (bool) has_action( 'of_purge_urls' );
	}

	public function add_all(): void {
		$this->changes()->is_everything = true;
	}

	/** WP-CLI can deactivate and delete a plugin in one request, which leaves no files to load at its end. */
	public function purge_all_now(): void {
		$this->add_all();
		$this->purge();
	}

	public function add_edited_post( int $post_id ): void {
		$this->changes()->posts[ $post_id ] = Changes::EDITED;
	}

	/** For a new post, a reaction or a vote. */
	public function add_post_soon( int $post_id ): void {
		$this->changes()->posts[ $post_id ] = Changes::ADDED_TO;
	}

	/** The task for a post whose purge had to wait. */
	public function add_due_post( int $post_id ): void {
		$this->changes()->posts[ $post_id ] ??= Changes::DUE;
	}

	public function add_thread( int $thread_id ): void {
		$this->changes()->threads[ $thread_id ] = true;
	}

	public function add_profile( int $user_id ): void {
		$this->changes()->members[ $user_id ] = true;
	}

	/** @param list<string> $urls */
	public function add_urls( array $urls ): void {
		array_push( $this->changes()->urls, ...$urls );
	}

	/** Passes on what a filter gives it. */
	public function purge( mixed $unchanged = null ): mixed {
		$by_site       = $this->changes;
		$this->changes = array();

		foreach ( self::is_watched() ? $by_site : array() as $site_id => $changes ) {
			// A cache that fails must not turn a saved post into an error.
			$purge = fn(): bool => AddOns::attempt( 'of_purge_urls', fn() => $this->purger->purge( $changes ) );

			get_current_blog_id() === $site_id ? $purge() : Sites::on( $site_id, $purge );
		}

		return $unchanged;
	}

	private function changes(): Changes {
		if ( ! $this->changes ) {
			// Ahead of LiteSpeed Cache, which purges with a header that it sends at priority 0.
			add_action( 'shutdown', array( $this, 'purge' ), -1, 0 );
			// So that a client which has its reply finds the pages fresh.
			add_filter( 'rest_request_after_callbacks', array( $this, 'purge' ) );
			add_action( 'of_run_tasks', array( $this, 'purge' ), PHP_INT_MAX, 0 );
		}

		return $this->changes[ get_current_blog_id() ] ??= new Changes();
	}
}
