<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Pages\AddOns;
use OForum\Runtime\Lifecycle\Installer;
use OForum\Runtime\Lifecycle\Sites;
use OForum\Runtime\Services;
use WP_Post;
use WP_Site;

/**
 * Notes what may have changed who sees an upload, and calls the Publisher once the request's changes are committed.
 *
 * @internal
 */
final class VisibilityWatch {
	/** An import names more posts than one statement should, or than the memory holds. */
	private const MAX_POSTS = 2000;

	/** @var array<int, array<int, true>> By site, the posts that changed. */
	private array $posts = array();

	/** @var array<int, true> The sites on which a room may have been opened or closed. */
	private array $rooms = array();

	private bool $is_stopped = false;

	public function __construct( private Installer $installer ) {}

	/** @param array<int, WP_Post> $posts By id. */
	public function on_indexed( array $posts ): void {
		$this->note_posts( array_keys( $posts ) );
	}

	/** @param list<int> $post_ids */
	public function note_posts( array $post_ids ): void {
		$site_id = get_current_blog_id();
		if ( count( $this->posts[ $site_id ] ?? array() ) > self::MAX_POSTS ) {
			$this->review();
		}
		$this->posts[ $site_id ] = ( $this->posts[ $site_id ] ?? array() ) + array_fill_keys( $post_ids, true );
		$this->review_at_end();
	}

	public function note_rooms(): void {
		$this->rooms[ get_current_blog_id() ] = true;
		$this->review_at_end();
	}

	public function note_site( WP_Site $site ): void {
		$this->rooms[ $site->id ] = true;
		$this->review_at_end();
	}

	/** Notices, without a query, a rule that has changed with no hook to tell of it. */
	public function on_page_view( mixed $screen, Viewer $viewer ): void {
		if ( ! $viewer->id && array_diff( Publisher::known_rooms(), $viewer->shared_room_ids() ) ) {
			$this->note_rooms();
		}
	}

	/** Any page: one above the forum's may restrict it, and membership plugins keep their rules in meta of any name. */
	public static function is_room_or_page( mixed $post_id ): bool {
		return in_array( get_post_type( $post_id ), array( 'of_room', 'page' ), true );
	}

	public static function is_meta_of_room_or_page( mixed $meta_id, mixed $post_id, mixed $key ): bool {
		return RoomStore::is_room_meta( $meta_id, $post_id, $key ) || ( '_edit_lock' !== $key && $post_id && 'page' === get_post_type( $post_id ) );
	}

	/** The forum's own, and whatever is saved on a settings screen of wp-admin. */
	public static function is_access_option( mixed $option ): bool {
		return in_array( $option, array( 'of_guest_read', 'of_public_copies', 'oforum_page_id' ), true ) || 'options.php' === ( $GLOBALS['pagenow'] ?? '' );
	}

	/** Passes on what a filter gives it. */
	public function review( mixed $unchanged = null ): mixed {
		$posts       = $this->posts;
		$rooms       = $this->rooms;
		$this->posts = array();
		$this->rooms = array();

		foreach ( $this->is_stopped ? array() : array_keys( $posts + $rooms ) as $site_id ) {
			$work = fn() => $this->review_site( array_keys( $posts[ $site_id ] ?? array() ), isset( $rooms[ $site_id ] ) );
			// A failure is logged, and must not turn a saved post into an error.
			$attempt = static fn(): bool => AddOns::attempt( 'of_review_uploads', $work );

			get_current_blog_id() === $site_id ? $attempt() : Sites::on( $site_id, $attempt );
		}

		return $unchanged;
	}

	/** For a deactivated plugin, whose files WP-CLI may delete before the request ends. */
	public function stop(): void {
		$this->is_stopped = true;
	}

	/** @param list<int> $post_ids */
	private function review_site( array $post_ids, bool $with_rooms ): void {
		if ( ! $this->installer->is_ready() ) {
			return;
		}
		// Not in the constructor: every page view makes this class.
		$publisher = Services::get( Publisher::class );
		if ( $with_rooms ) {
			$publisher->review_rooms();
		}
		if ( $post_ids ) {
			$publisher->review_posts( $post_ids );
		}
	}

	/** Each time just before page caches are purged. */
	private function review_at_end(): void {
		add_action( 'shutdown', array( $this, 'review' ), -2, 0 );
		add_filter( 'rest_request_after_callbacks', array( $this, 'review' ), 9 );
		add_action( 'of_run_tasks', array( $this, 'review' ), PHP_INT_MAX - 1, 0 );
	}
}
