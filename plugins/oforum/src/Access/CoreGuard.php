<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Pages\Urls;
use OForum\Posting\Subjects;
use WP_Post;

/**
 * Holds WordPress's own links, redirects and export to the visibility rule. CoreQueries does its queries.
 *
 * @internal
 */
final class CoreGuard {
	public function __construct( private Subjects $subjects, private Urls $urls ) {}

	/**
	 * An address holds its title's words, and wp-admin gives any post's address to whoever may write
	 * one. So there, as core does for a private post, a hidden one has an address of its id alone.
	 */
	public function permalink( WP_Post $post ): string {
		if ( ! is_admin() || CoreQueries::is_trusted() ) {
			return $this->urls->permalink( $post );
		}

		$viewer  = Viewer::current();
		$is_seen = $viewer->sees_room( $post->ID ) || $this->subjects->find( $post->ID )?->is_seen_by( $viewer );

		return $is_seen ? $this->urls->permalink( $post ) : home_url( "/?p={$post->ID}" );
	}

	/** Older versions of core complete a mistyped address from the slugs of other post types. */
	public function stop_guess( mixed $url ): mixed {
		return is_string( $url ) && $this->urls->is_thread( $url ) ? false : $url;
	}

	/** Core leads `?author=5` to the nicename of anyone who has published anything, a hidden reply included. */
	public function stop_author_redirect( mixed $url ): mixed {
		$public_types = array_values( get_post_types( array( 'public' => true ) ) );

		return count_user_posts( (int) get_query_var( 'author' ), $public_types, true ) ? $url : false;
	}

	/** Tools > Export asks only for `export`, which a shop's managers have too. */
	public function limit_export(): void {
		foreach ( CoreQueries::is_trusted() ? array() : CoreQueries::POST_TYPES as $name ) {
			$type = get_post_type_object( $name );
			if ( $type ) {
				$type->can_export = false;
			}
		}
	}
}
