<?php

declare( strict_types=1 );

namespace OForum\PageCache;

use OForum\Permalinks\ForumPage;
use OForum\Runtime\Manifest;

/**
 * The changes that can show on any forum page, or decide who sees it.
 *
 * @internal
 */
final class SiteChanges {
	public static function is_room_or_forum_page( mixed $post_id ): bool {
		return 'of_room' === get_post_type( $post_id ) || self::is_forum_page( $post_id );
	}

	/** A page above it gives it its address, and with some plugins its restrictions. */
	public static function is_forum_page( mixed $post_id ): bool {
		if ( ! StalePages::is_watched() || 'page' !== get_post_type( $post_id ) ) {
			return false;
		}

		return ForumPage::is_in_any_language( $post_id ) || in_array( (int) $post_id, get_post_ancestors( (int) get_option( 'oforum_page_id' ) ), true );
	}

	public static function is_setting( mixed $option ): bool {
		return is_string( $option ) && str_starts_with( $option, 'of_' ) && isset( Manifest::load( 'settings' )[ $option ] );
	}
}
