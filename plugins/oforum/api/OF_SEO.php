<?php

declare( strict_types=1 );

use OForum\Access\Viewer;
use OForum\Pages\Breadcrumbs;
use OForum\Pages\CurrentScreen;
use OForum\Runtime\Services;
use OForum\Seo\StructuredData;

final class OF_SEO {
	/**
	 * Prints the trail to the forum, a room or a thread, with its BreadcrumbList markup.
	 *
	 * @param array<string, mixed>|WP_Post|int|null $room
	 * @param array<string, mixed>|WP_Post|int|null $thread
	 */
	public static function render_breadcrumbs( array|WP_Post|int|null $room = null, array|WP_Post|int|null $thread = null ): void {
		$id     = static fn( mixed $post ): int => (int) ( is_array( $post ) ? $post['id'] : $post->ID ?? $post );
		$crumbs = Services::get( Breadcrumbs::class )->by_ids( $id( $room ), $id( $thread ), Viewer::current() );

		OF_Template::part( 'breadcrumbs', compact( 'crumbs' ) );
	}

	/** Prints a thread page's JSON-LD, unless `wp_head` already has. */
	public static function inject_schema(): void {
		StructuredData::print( Services::get( CurrentScreen::class )->screen );
	}
}
