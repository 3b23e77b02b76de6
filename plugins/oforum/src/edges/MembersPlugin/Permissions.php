<?php

declare( strict_types=1 );

namespace OForum\MembersPlugin;

use OForum\PageCache\SiteChanges;

/** @internal */
final class Permissions {
	/** Its "private site" would leave the forum's REST routes open. */
	public static function admits( mixed $open, int $page_id, int $user_id ): bool {
		return $open && ( $user_id || ! members_is_private_blog() ) && members_can_user_view_post( $user_id, $page_id );
	}

	public static function is_restriction( mixed $meta_id, mixed $post_id, mixed $key ): bool {
		return '_members_access_role' === $key && SiteChanges::is_forum_page( $post_id );
	}

	public static function message( string $others, int $page_id ): string {
		return members_can_user_view_post( get_current_user_id(), $page_id ) ? $others : members_get_post_error_message( $page_id );
	}
}
