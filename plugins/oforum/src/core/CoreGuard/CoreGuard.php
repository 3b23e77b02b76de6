<?php

declare( strict_types=1 );

namespace OForum\CoreGuard;

use OForum\Access\Viewer;
use OForum\Lookup\Subjects;
use OForum\Permalinks\Urls;
use OForum\Storage\PostTypes;
use WP_Post;

/**
 * Holds WordPress's own links, titles, redirects and export to the visibility rule. CoreQueries does its queries.
 *
 * @internal
 */
final class CoreGuard {
	public function __construct( private Subjects $subjects, private Urls $urls ) {}

	public static function is_forum_link( mixed $url, WP_Post $post ): bool {
		return PostTypes::has( $post->post_type );
	}

	/**
	 * An address holds its title's words, and wp-admin gives any post's address to whoever may write
	 * one. So there, as core does for a private post, a hidden one has an address of its id alone.
	 */
	public function permalink( mixed $url, WP_Post $post ): string {
		return ! is_admin() || $this->is_seen( $post->ID ) ? $this->urls->permalink( $post ) : home_url( "/?p={$post->ID}" );
	}

	public static function is_forum_title_in_admin( mixed $title, mixed $id = 0 ): bool {
		return is_admin() && $id && is_numeric( $id ) && PostTypes::has( get_post_type( (int) $id ) );
	}

	/** Some screens name any post whose id they are given: `edit-comments.php?p=12`. */
	public function title_in_admin( mixed $title, int|string $id ): mixed {
		return $this->is_seen( (int) $id ) ? $title : '';
	}

	public static function is_guessing(): bool {
		return is_404();
	}

	/** Older versions of core complete a mistyped address from the slugs of other post types. */
	public function stop_guess( mixed $url ): mixed {
		return is_string( $url ) && $this->urls->is_thread( $url ) ? false : $url;
	}

	/** Tools > Export asks only for `export`, which a shop's managers have too. */
	public static function limit_export(): void {
		foreach ( CoreQueries::is_trusted() ? array() : PostTypes::ALL as $name ) {
			$type = get_post_type_object( $name );
			if ( $type ) {
				$type->can_export = false;
			}
		}
	}

	private function is_seen( int $id ): bool {
		if ( CoreQueries::is_trusted() ) {
			return true;
		}
		$viewer = Viewer::current();

		return $viewer->sees_room( $id ) || $this->subjects->find( $id )?->is_seen_by( $viewer );
	}
}
