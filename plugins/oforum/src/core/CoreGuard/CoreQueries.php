<?php

declare( strict_types=1 );

namespace OForum\CoreGuard;

use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Storage\PostTypes;
use WP_Post;
use WP_Query;

/**
 * Holds every WP_Query that can find a room, thread or reply to the visibility rule, whoever makes it.
 * This is asked about each query of the site, so it needs no other class until it has work.
 *
 * @internal
 */
final class CoreQueries {
	/** By default get_posts() turns a query's filters off, and ours would go with them. */
	public static function keep_filters_on( WP_Query $query ): void {
		if ( self::is_guarded( $query ) ) {
			$query->set( 'suppress_filters', false );
		}
	}

	public static function narrow( mixed $where, mixed $query = null ): mixed {
		if ( ! $query instanceof WP_Query || ! self::is_guarded( $query ) ) {
			return $where;
		}

		// In brackets, so that an OR which another plugin added cannot get around the rule.
		return " AND (1 = 1 {$where}) AND " . SeenPostStore::sql( Viewer::current() );
	}

	/** For the links to the next and the previous post, which have SQL of their own. */
	public static function narrow_neighbours( mixed $where, mixed $same_term, mixed $excluded, mixed $taxonomy, mixed $post ): mixed {
		$is_ours = $post instanceof WP_Post && PostTypes::has( $post->post_type );

		return $is_ours ? "{$where} AND " . SeenPostStore::sql( Viewer::current(), 'p' ) : $where;
	}

	/** Administrators see everything, and cron and WP-CLI show nothing to anyone. */
	public static function is_trusted(): bool {
		return wp_doing_cron() || defined( 'WP_CLI' ) || Levels::is_admin( get_current_user_id() );
	}

	private static function is_guarded( WP_Query $query ): bool {
		// The forum's router has put a thread's own page to the rule already.
		if ( $query->get( 'of_route' ) && $query->is_main_query() ) {
			return false;
		}

		$types = array_filter( (array) $query->get( 'post_type' ), 'is_string' );
		// A site may have registered our types anew, to have them in its own search.
		if ( in_array( 'any', $types, true ) || $query->is_search() ) {
			$types = array_merge( $types, get_post_types( array( 'exclude_from_search' => false ) ) );
		}

		return array_intersect( $types, PostTypes::ALL ) && ! self::is_trusted();
	}
}
