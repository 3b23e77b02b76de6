<?php

declare( strict_types=1 );

namespace OForum\WpRocket;

/** @internal */
final class WpRocket {
	/** @param list<string> $urls None means all. */
	public static function purge( array $urls ): void {
		// It loads nothing on a host that it does not support.
		if ( ! function_exists( 'rocket_clean_files' ) ) {
			return;
		}

		$urls ? rocket_clean_files( $urls ) : rocket_clean_domain();
	}
}
