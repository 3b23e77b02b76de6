<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Levels\Levels;
use OForum\Permalinks\ForumPage;
use WP_Post;

/**
 * The whole forum is as open as its WordPress page: private, a draft, behind a password, or restricted by another plugin.
 *
 * @internal
 */
final class PageAccess {
	private const KNOWN_PASSWORD = 'of_page_password';

	public function __construct( private ForumPage $forum, private RoomStore $rooms ) {}

	/** @param bool $is_visitor Whether this is who made the request, so that its cookies are theirs. */
	public function admits( int $user_id, bool $is_visitor ): bool {
		return $this->wordpress_admits( $user_id, $is_visitor ) && $this->plugins_admit( $user_id, $is_visitor );
	}

	/** Membership plugins look at who is signed in, whoever they are asked about. A mail job has nobody, and a sitemap is for guests. */
	private function plugins_admit( int $user_id, bool $is_visitor ): bool {
		if ( ! has_filter( 'of_forum_can_view' ) ) {
			return true;
		}
		$signed_in = get_current_user_id();
		wp_set_current_user( $user_id );
		try {
			foreach ( $is_visitor ? $this->forum->ids_in_view() : array( $this->forum->id() ) as $page_id ) {
				if ( ! apply_filters( 'of_forum_can_view', true, $page_id, $user_id ) ) {
					return false;
				}
			}

			return true;
		} finally {
			wp_set_current_user( $signed_in );
		}
	}

	/** Whether the page's password is all that keeps the visitor out of it. */
	public function asks_for_password(): bool {
		$page    = $this->forum->stored();
		$user_id = get_current_user_id();

		return $page && self::may_read( $page, $user_id ) && ! self::knows_password( $page, $user_id, true );
	}

	private function wordpress_admits( int $user_id, bool $is_visitor ): bool {
		if ( $this->rooms->is_page_public() ) {
			return true;
		}
		$page = $this->forum->stored();

		return $page && self::may_read( $page, $user_id ) && self::knows_password( $page, $user_id, $is_visitor );
	}

	private static function may_read( WP_Post $page, int $user_id ): bool {
		$is_published = get_post_status_object( $page->post_status )->public ?? false;

		return $is_published || ( $user_id && user_can( $user_id, 'read_post', $page->ID ) );
	}

	/** Mail, pushes and apps have no cookie, so it is written down which password a member has entered. */
	private static function knows_password( WP_Post $page, int $user_id, bool $is_visitor ): bool {
		if ( '' === $page->post_password ) {
			return true;
		}

		$proof = wp_hash( $page->post_password );
		if ( $user_id && ( Levels::option( self::KNOWN_PASSWORD, $user_id ) === $proof || user_can( $user_id, 'edit_post', $page->ID ) ) ) {
			return true;
		}
		if ( ! $is_visitor || post_password_required( $page ) ) {
			return false;
		}
		if ( $user_id ) {
			Levels::set_option( self::KNOWN_PASSWORD, $user_id, $proof );
		}

		return true;
	}
}
