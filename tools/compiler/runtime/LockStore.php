<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Lets one process of a site, on any host, do a thing at a time.
 *
 * A lock is a row in the options table: that table exists before ours do, its unique key settles a
 * race, and GET_LOCK() locks nothing on SQLite. The row expires, in case its holder is killed.
 *
 * @internal
 */
final class LockStore {
	/** Runs the work unless another process holds the lock, and says whether it ran. */
	public function run( string $name, int $seconds, callable $work ): bool {
		global $wpdb;

		$option = "plugin_slug_lock_{$name}";
		$claim  = ( time() + $seconds ) . ':' . bin2hex( random_bytes( 8 ) );
		if ( ! $this->acquire( $option, $claim ) ) {
			return false;
		}

		try {
			$work();
		} finally {
			// Matching the claim keeps a holder that overran from freeing its successor's lock.
			$wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->options} WHERE option_name = %s AND option_value = %s", $option, $claim ) );
		}

		return true;
	}

	private function acquire( string $option, string $claim ): bool {
		global $wpdb;

		if ( Db::changed( $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->options} (option_name, option_value, autoload) VALUES (%s, %s, 'no')", $option, $claim ) ) ) ) {
			return true;
		}

		$held = Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM {$wpdb->options} WHERE option_name = %s", $option ) ) );
		if ( null === $held || (int) explode( ':', $held )[0] > time() ) {
			return false;
		}

		return 1 === Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->options} SET option_value = %s WHERE option_name = %s AND option_value = %s", $claim, $option, $held ) ) );
	}
}
