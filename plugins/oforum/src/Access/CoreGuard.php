<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Pages\Router;
use OForum\Pages\Urls;
use OForum\Threads\ThreadStore;
use WP_Post;

/**
 * Holds WordPress's own queries and redirects to the visibility rule.
 *
 * @internal
 */
final class CoreGuard {
	public function __construct( private ThreadStore $threads, private Router $router, private Urls $urls ) {}

	/**
	 * For themes and plugins that list every public post type. Cron and WP-CLI show nothing to anyone.
	 *
	 * @param array<WP_Post> $posts
	 * @return array<WP_Post>
	 */
	public function drop_hidden( array $posts, bool $is_main_query ): array {
		$viewer = Viewer::current();
		if ( wp_doing_cron() || defined( 'WP_CLI' ) || Levels::is_admin( $viewer->id ) ) {
			return $posts;
		}
		$is_thread = static fn( WP_Post $post): bool => 'of_thread' === $post->post_type;
		$ids       = array_column( array_filter( $posts, $is_thread ), 'ID' );
		// On a thread's page, its row was read a moment ago.
		$shown = $is_main_query ? $this->router->thread() : null;
		$seen  = array_filter( $shown && array( $shown->id ) === $ids ? array( $shown->id => $shown ) : $this->threads->many( $ids ), array( $viewer, 'sees_thread' ) );

		return array_values( array_filter( $posts, static fn( WP_Post $post): bool => ! $is_thread( $post ) || isset( $seen[ $post->ID ] ) ) );
	}

	/** Older versions of core complete a mistyped address from the slugs of every public post type. */
	public function stop_guess( mixed $url ): mixed {
		return is_string( $url ) && $this->urls->is_thread( $url ) ? false : $url;
	}
}
