<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Members\Directory;
use OForum\Permalinks\ForumPage;
use OForum\Reshaping\Redirects;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Runtime\Services;
use OForum\Seo\Feed;
use OForum\Seo\Head;
use OForum\Storage\Thread;

/**
 * Turns a request for a forum address into its screen. A screen's classes load only when it is asked for.
 *
 * @internal
 */
final class Router {
	private const MAX_PAGE = 1000000;

	/** Each of these makes an address the forum's. */
	private const PLACES = array( 'of_room', 'of_thread', 'of_profile', 'of_tag', 'of_search' );

	private const QUERY_VARS = array( ...self::PLACES, 'of_feed', 'of_page' );

	private ?Thread $thread = null;
	private ?Screen $screen = null;

	public function __construct( private ForumPage $forum, private ThreadStore $threads ) {}

	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public static function add_query_vars( array $names ): array {
		return array_merge( $names, self::QUERY_VARS );
	}

	/** @param array<string, mixed> $vars */
	public static function is_forum_address( array $vars ): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- Only compared. A mail's link must work where the forum page answers 404.
		$is_unsubscribing = 'unsubscribe' === sanitize_key( $_GET['of_view'] ?? '' );

		return $is_unsubscribing || array_intersect( self::PLACES, array_keys( $vars ) );
	}

	public static function is_forum_request(): bool {
		return get_query_var( 'of_route' ) || ( is_page() && ForumPage::has_id( get_queried_object_id() ) );
	}

	/** Null unless this request is for a forum page. */
	public function screen(): ?Screen {
		return $this->screen;
	}

	/**
	 * To WordPress, a thread that the visitor may see is that post, and all else is the forum page.
	 *
	 * @param array<string, mixed> $vars
	 * @return array<string, mixed>
	 */
	public function main_query( array $vars ): array {
		$ours = array_filter( array_intersect_key( $vars, array_flip( self::QUERY_VARS ) ), 'is_string' ) + array( 'of_route' => '1' );

		try {
			$viewer = Viewer::current();
			$thread = isset( $ours['of_thread'] ) ? $this->threads->with_slug( sanitize_title_for_query( $ours['of_thread'] ), $viewer ) : null;
		} catch ( Failure $failure ) {
			self::fail( $failure );
		}
		$this->thread = $thread && $viewer->sees_thread( $thread ) ? $thread : null;
		if ( $this->thread ) {
			return $ours + array(
				'post_type'              => 'of_thread',
				'p'                      => $this->thread->id,
				'post_status'            => array( 'publish', 'pending' ),
				// Its meta is loaded with that of the replies.
				'update_post_meta_cache' => false,
			);
		}

		// An ordinary page may stand under the forum page, where rooms do.
		$page  = isset( $ours['of_room'] ) && ! Rooms::with_slug( $viewer->rooms, $ours['of_room'] ) ? $this->forum->post() : null;
		$child = $page ? get_page_uri( $page ) . "/{$ours['of_room']}" : null;

		return $child && get_page_by_path( $child ) ? array( 'pagename' => $child ) : $ours + array( 'page_id' => $this->forum->id() );
	}

	public function take_over(): void {
		global $wp_query;

		$viewer = Viewer::current();
		try {
			$this->screen                  = $this->find( $viewer ) ?? $this->missing();
			$this->screen->args['account'] = $viewer->id && $viewer->may_read ? Services::get( Account::class )->of( $viewer ) : null;
		} catch ( Failure $failure ) {
			self::fail( $failure );
		}

		$wp_query->is_404 = false;
		status_header( $this->screen->status );
		if ( $this->screen->is_secret ) {
			header( 'Referrer-Policy: strict-origin' );
		}
		if ( $viewer->id || $this->forum->has_password() || $this->screen->is_secret || 200 !== $this->screen->status ) {
			nocache_headers();
			// The signal that page cache plugins agree on.
			defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
		}
		if ( get_query_var( 'of_route' ) || get_query_var( 'of_page' ) ) {
			remove_action( 'template_redirect', 'redirect_canonical' );
		}

		if ( 'feed' === $this->screen->template ) {
			add_filter( 'template_include', fn(): string => Services::get( Feed::class )->send(), 99 );
			return;
		}
		Services::get( Head::class )->describe( $this->screen );
		add_action( 'wp_enqueue_scripts', array( Services::get( Assets::class ), 'enqueue' ), 20, 0 );
		add_filter( 'body_class', static fn( array $classes): array => array( ...array_values( $classes ), 'oforum' ) );
		add_filter( 'template_include', array( Layout::class, 'template' ), 99 );
	}

	private function find( Viewer $viewer ): ?Screen {
		$var  = static fn( string $name): string => is_string( get_query_var( $name ) ) ? get_query_var( $name ) : '';
		$page = min( self::MAX_PAGE, max( 1, (int) $var( 'of_page' ) ) );

		// Unsubscribing works on a forum that is closed to guests too.
		if ( 'unsubscribe' === Query::text( 'of_view' ) ) {
			return Services::get( UnsubscribeScreen::class )->make();
		}
		if ( ! $viewer->may_read ) {
			return null;
		}
		if ( '' !== $var( 'of_thread' ) ) {
			$reply_id = (int) Query::text( 'reply' );
			if ( $reply_id || ! $this->thread ) {
				Services::get( Redirects::class )->redirect_to_new_place( sanitize_title_for_query( $var( 'of_thread' ) ), $this->thread, $reply_id, $viewer );
			}

			return $this->thread ? Services::get( ThreadScreen::class )->make( $this->thread, $viewer, $page ) : null;
		}
		if ( '' !== $var( 'of_search' ) ) {
			return Services::get( SearchScreen::class )->make( $viewer, $page );
		}
		if ( 'moderation' === Query::text( 'of_view' ) ) {
			return Services::get( ModerationScreen::class )->make( $viewer );
		}
		if ( '' !== $var( 'of_profile' ) ) {
			$user = Services::get( Directory::class )->find_profile( $var( 'of_profile' ), $viewer );

			return $user ? Services::get( ProfileScreen::class )->make( $user, $viewer, $page ) : null;
		}
		$lists = Services::get( ListScreens::class );
		if ( '' !== $var( 'of_tag' ) ) {
			return $lists->tag( rawurldecode( $var( 'of_tag' ) ), $viewer, $page );
		}
		if ( '' !== $var( 'of_room' ) ) {
			$room = Rooms::with_slug( $viewer->rooms, $var( 'of_room' ) );

			return $room ? ( $var( 'of_feed' ) ? Services::get( Feed::class )->make( $room, $viewer ) : $lists->room( $room, $viewer, $page ) ) : null;
		}

		return $lists->index( $viewer, $page );
	}

	private function missing(): Screen {
		$screen         = Services::get( ClosedScreen::class )->make();
		$screen->status = get_query_var( 'of_route' ) || get_query_var( 'of_page' ) ? 404 : 200;

		return $screen;
	}

	/** @return never */
	private static function fail( Failure $failure ): void {
		wp_die( esc_html( $failure->getMessage() ), '', 503 );
	}
}
