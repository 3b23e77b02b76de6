<?php

declare( strict_types=1 );

namespace OForum\Permalinks;

use OForum\Languages\Languages;
use OForum\Storage\PostMeta;
use WP_Post;

/**
 * The forum's addresses, in the language in hand.
 *
 * @internal
 */
final class Urls {
	/** @var array<string, array{root: string|null, forum: string}> By site, permalink structure and language. */
	private array $bases = array();

	public function __construct( private ForumPage $page, private Languages $languages ) {}

	public function forum(): string {
		return $this->base()['forum'];
	}

	public function index( int $page ): string {
		return $page > 1 ? $this->build( '', array(), $page ) : $this->forum();
	}

	public function room( string $slug, int $page = 1 ): string {
		return $this->build( "/{$slug}", array( 'of_room' => $slug ), $page );
	}

	public function feed( string $slug ): string {
		return $this->build(
			"/{$slug}/feed",
			array(
				'of_room' => $slug,
				'of_feed' => '1',
			)
		);
	}

	public function thread( string $slug, int $page = 1 ): string {
		return $this->build( "/thread/{$slug}", array( 'of_thread' => $slug ), $page );
	}

	/** Which page holds a reply depends on the reader and on later deletions, so the link names the reply. */
	public function post( WP_Post $thread, int $post_id ): string {
		$url = $this->thread( $thread->post_name );

		return $post_id === $thread->ID ? $url : $url . ( str_contains( $url, '?' ) ? '&' : '?' ) . "reply={$post_id}#reply-{$post_id}";
	}

	public function profile( string $username, int $page = 1 ): string {
		return $this->build( "/profile/{$username}", array( 'of_profile' => $username ), $page );
	}

	public function tag( string $slug, int $page = 1 ): string {
		return $this->build( "/tag/{$slug}", array( 'of_tag' => $slug ), $page );
	}

	public function profile_tab( string $username, string $tab ): string {
		return add_query_arg( 'tab', $tab, $this->profile( $username ) );
	}

	/**
	 * A page with no path of its own, which would be one more name that no room can have.
	 */
	public function view( string $name ): string {
		return add_query_arg( 'of_view', $name, $this->forum() );
	}

	public function search( int $page = 1 ): string {
		return $this->build( '/search', array( 'of_search' => '1' ), $page );
	}

	/** What get_permalink() gives for a room, thread or reply. */
	public function permalink( WP_Post $post ): string {
		$thread_id = 'of_reply' === $post->post_type ? (int) PostMeta::text( $post->ID, 'of_reply_thread_id' ) : $post->ID;
		$thread    = $thread_id ? get_post( $thread_id ) : null;

		return 'of_room' === $post->post_type ? $this->room( $post->post_name ) : ( $thread ? $this->post( $thread, $post->ID ) : $this->forum() );
	}

	public function is_thread( string $url ): bool {
		return str_contains( $url, 'of_thread=' ) || str_starts_with( $url, ( $this->base()['root'] ?? '' ) . '/thread/' );
	}

	/** The same place in the forum under another language's page. */
	public function translate( string $url, string $locale ): string {
		$from = $this->base();
		$to   = $this->languages->link_in( $locale, fn(): array => $this->base() );
		$part = null !== $from['root'] && str_starts_with( $url, "{$from['root']}/" ) && $url !== $from['forum'] ? 'root' : 'forum';

		return str_starts_with( $url, (string) $from[ $part ] ) ? $to[ $part ] . substr( $url, strlen( (string) $from[ $part ] ) ) : $url;
	}

	public function forget(): void {
		$this->bases = array();
	}

	/** What the addresses below a page start with, where permalinks are pretty. */
	public static function root_of( WP_Post $page ): string {
		global $wp_rewrite;

		return self::with_language( home_url( $wp_rewrite->root . get_page_uri( $page ) ), $page );
	}

	private static function with_language( string $url, WP_Post $page ): string {
		/** @internal A plugin for languages adds that of the page. */
		return apply_filters( 'of_forum_root', $url, $page->ID );
	}

	/** @param array<string, string> $plain The same address for a site without pretty permalinks. */
	private function build( string $path, array $plain, int $page = 1 ): string {
		$base = $this->base();

		return null === $base['root']
			? add_query_arg( $plain + ( $page > 1 ? array( 'of_page' => $page ) : array() ), $base['forum'] )
			: user_trailingslashit( $base['root'] . $path . ( $page > 1 ? "/page/{$page}" : '' ) );
	}

	/** @return array{root: string|null, forum: string} */
	private function base(): array {
		global $wp_rewrite;

		// A page builds a hundred addresses, and get_option() would be the dearest part of each.
		$key = get_current_blog_id() . $wp_rewrite->permalink_structure . $this->languages->current();

		return $this->bases[ $key ] ??= self::base_of( $this->page->shown() );
	}

	/** @return array{root: string|null, forum: string} */
	private static function base_of( ?WP_Post $page ): array {
		if ( $page && get_option( 'permalink_structure' ) ) {
			// As the front page it has the site's address, but its slug is still the base of the rest.
			return array(
				'root'  => self::root_of( $page ),
				'forum' => (string) get_permalink( $page ),
			);
		}

		return array(
			'root'  => null,
			'forum' => $page ? self::with_language( home_url( "/?page_id={$page->ID}" ), $page ) : home_url( '/' ),
		);
	}
}
