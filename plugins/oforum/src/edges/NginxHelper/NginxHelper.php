<?php

declare( strict_types=1 );

namespace OForum\NginxHelper;

use OForum\Storage\PostTypes;

/** @internal */
final class NginxHelper {
	/** @param list<string> $urls None means all. */
	public static function purge( array $urls ): void {
		// Its purger does not look at its own switch.
		if ( ! ( $GLOBALS['nginx_helper_admin']->options['enable_purge'] ?? true ) ) {
			return;
		}

		if ( ! $urls ) {
			do_action( 'rt_nginx_helper_purge_all' );
		}
		foreach ( $urls as $url ) {
			// False spares three more requests, for feeds that a forum page does not have.
			$GLOBALS['nginx_purger']->purge_url( $url, false );
		}
	}

	/** @return array<mixed> For each reply it would purge the home page, its feeds and the author's archive. */
	public static function exclude_forum( mixed $post_types ): array {
		return array_merge( (array) $post_types, PostTypes::ALL );
	}
}
