<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\RewriteRules;
use OForum\Permalinks\Translations;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Storage\Thread;

/**
 * Tells WordPress what a forum address stands for: a thread that the visitor may see is that post, and all else is the forum page.
 *
 * @internal
 */
final class MainQuery {
	private ?Thread $thread = null;

	public function __construct( private ForumPage $forum, private ThreadStore $threads ) {}

	/** The thread at this address, if the visitor may see it. */
	public function thread(): ?Thread {
		return $this->thread;
	}

	/**
	 * @param array<string, mixed> $vars
	 * @return array<string, mixed>
	 */
	public function replace_vars( array $vars ): array {
		$ours    = array_filter( wp_array_slice_assoc( $vars, Address::add_query_vars( array() ) ), 'is_string' ) + array( 'of_route' => '1' );
		$page_id = $this->page_id_of( $vars );
		// With plain permalinks no rule has named it.
		$ours[ RewriteRules::PAGE ] = (string) $page_id;

		try {
			$viewer = Viewer::current();
			$thread = isset( $ours['of_thread'] ) ? $this->threads->with_slug( sanitize_title_for_query( $ours['of_thread'] ), $viewer ) : null;
		} catch ( Failure $failure ) {
			wp_die( esc_html( $failure->getMessage() ), '', 503 );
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

		$child_page = isset( $ours['of_room'] ) ? self::child_page( $page_id, $ours['of_room'], $viewer ) : null;

		return $child_page ? array( 'pagename' => $child_page ) : $ours + array( 'page_id' => $page_id );
	}

	/**
	 * The forum's page, or the translation of it that the address stands under.
	 *
	 * @param array<string, mixed> $vars
	 */
	private function page_id_of( array $vars ): int {
		// With one language the page need not be loaded yet: WordPress is about to, or a thread does with its posts.
		if ( ! Translations::ids_of( $this->forum->id() ) ) {
			return $this->forum->id();
		}
		$named = $vars[ RewriteRules::PAGE ] ?? $vars['page_id'] ?? 0;
		$named = is_scalar( $named ) ? (int) $named : 0;

		return in_array( $named, array_column( $this->forum->translations(), 'ID' ), true ) ? $named : $this->forum->shown()->ID ?? $this->forum->id();
	}

	/** An ordinary page may stand under the forum page, where rooms do. Returns its path. */
	private static function child_page( int $parent_id, string $slug, Viewer $viewer ): ?string {
		$parent = Rooms::with_slug( $viewer->rooms, $slug ) || ! $parent_id ? null : get_post( $parent_id );
		$path   = $parent && 'trash' !== $parent->post_status ? get_page_uri( $parent ) . "/{$slug}" : null;

		return $path && get_page_by_path( $path ) ? $path : null;
	}
}
