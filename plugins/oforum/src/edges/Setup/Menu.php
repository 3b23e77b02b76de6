<?php

declare( strict_types=1 );

namespace OForum\Setup;

use WP_Post;

/**
 * The site's main menu, in one kind of theme.
 *
 * @internal
 */
interface Menu {
	/** Whether the theme has a place for one. */
	public function exists(): bool;

	public function links_to( WP_Post $page ): bool;

	public function add( WP_Post $page ): void;
}
