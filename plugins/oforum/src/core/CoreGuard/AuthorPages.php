<?php

declare( strict_types=1 );

namespace OForum\CoreGuard;

use OForum\Runtime\PublicName;
use OForum\Runtime\Uncacheable;
use WP_Query;
use WP_User;

/**
 * WordPress has a page for every user at `?author=5`, and the forum's bylines tell the ids.
 *
 * @internal
 */
final class AuthorPages {
	/** Core leads to the nicename of anyone who has published anything, a hidden reply included. */
	public static function stop_redirect( mixed $url ): mixed {
		// phpcs:ignore WordPress.Security.NonceVerification -- It only reads.
		$is_by_id = isset( $_GET['author'] ) && is_author();

		return $is_by_id && ! self::writes_for_site( (int) get_query_var( 'author' ) ) ? false : $url;
	}

	/** Answers 404 for an author page whose title and class names would give away a member's email address. */
	public static function hide_address( mixed $is_handled, WP_Query $query ): mixed {
		$user = $query->is_author() ? get_userdata( (int) $query->get( 'author' ) ) : null;
		if ( ! $user || ! self::is_named_by_address( $user ) || self::writes_for_site( $user->ID ) ) {
			return $is_handled;
		}

		$query->set_404();
		status_header( 404 );
		nocache_headers();
		Uncacheable::mark();

		return true;
	}

	private static function is_named_by_address( WP_User $user ): bool {
		return PublicName::gives_address_away( $user->display_name, $user ) || PublicName::gives_address_away( $user->user_nicename, $user );
	}

	private static function writes_for_site( int $user_id ): bool {
		return count_user_posts( $user_id, array_values( get_post_types( array( 'public' => true ) ) ), true ) > 0;
	}
}
