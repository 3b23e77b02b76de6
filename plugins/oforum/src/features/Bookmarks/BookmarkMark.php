<?php

declare( strict_types=1 );

namespace OForum\Bookmarks;

use OForum\Pages\Parts;

/**
 * The mark in the byline of a post that the reader has saved.
 *
 * @internal
 */
final class BookmarkMark {
	/** @param array<string, mixed> $post */
	public static function print( array $post ): void {
		if ( $post['bookmarked'] ) {
			printf( '<span role="img" aria-label="%s">', esc_attr__( 'Bookmarked', 'oforum' ) );
			Parts::icon( 'bookmark' );
			echo '</span>';
		}
	}
}
