<?php

declare( strict_types=1 );

namespace OForum\Permalinks;

use OForum\Storage\PostMeta;
use WP_Post;

/**
 * The forum's addresses, and the rewrite rules that read them.
 *
 * @internal
 */
final class Urls {
	/** @var array<string, array{root: string|null, forum: string}> By site and permalink structure. */
	private array $bases = array();

	public function __construct( private ForumPage $page ) {}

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

	/**
	 * Added only while core makes its rules, so that other requests need not look the page up.
	 *
	 * @param array<string, string> $rules
	 * @return array<string, string>
	 */
	public function add_rules( array $rules ): array {
		$prefix = $this->rule_prefix();
		$paged  = '(?:/page/([0-9]+))?/?$';

		return null === $prefix ? $rules : array(
			"{$prefix}page/([0-9]+)/?$"        => "index.php?page_id={$this->page->id()}&of_page=\$matches[1]",
			"{$prefix}thread/([^/]+){$paged}"  => 'index.php?of_thread=$matches[1]&of_page=$matches[2]',
			"{$prefix}profile/([^/]+){$paged}" => 'index.php?of_profile=$matches[1]&of_page=$matches[2]',
			"{$prefix}tag/([^/]+){$paged}"     => 'index.php?of_tag=$matches[1]&of_page=$matches[2]',
			"{$prefix}search{$paged}"          => 'index.php?of_search=1&of_page=$matches[1]',
			"{$prefix}([^/]+)/feed/?$"         => 'index.php?of_room=$matches[1]&of_feed=1',
			"{$prefix}([^/]+){$paged}"         => 'index.php?of_room=$matches[1]&of_page=$matches[2]',
		) + $rules;
	}

	public static function is_page( mixed $post_id ): bool {
		return 'page' === get_post_type( $post_id );
	}

	/** When the forum page or one above it moves, core makes new rules on the next request. */
	public function on_page_changed(): void {
		$this->bases = array();
		$rules       = get_option( 'rewrite_rules' );
		$ours        = is_array( $rules ) ? array_search( 'index.php?of_search=1&of_page=$matches[1]', $rules, true ) : null;

		if ( null !== $ours && ( false === $ours ? null : strstr( (string) $ours, 'search(', true ) ) !== $this->rule_prefix() ) {
			delete_option( 'rewrite_rules' );
		}
	}

	private function rule_prefix(): ?string {
		$page = $this->page->post();

		return $page ? preg_quote( rawurldecode( (string) get_page_uri( $page ) ), '#' ) . '/' : null;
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
		$key = get_current_blog_id() . $wp_rewrite->permalink_structure;
		if ( ! isset( $this->bases[ $key ] ) ) {
			$structure = get_option( 'permalink_structure' );
			$page      = $this->page->post();
			// As the front page it has the site's address, but its slug is still the base of the rest.
			$this->bases[ $key ] = array(
				'root'  => $page && $structure ? home_url( $wp_rewrite->root . get_page_uri( $page ) ) : null,
				'forum' => $page && $structure ? (string) get_permalink( $page ) : home_url( $page ? "/?page_id={$page->ID}" : '/' ),
			);
		}

		return $this->bases[ $key ];
	}
}
