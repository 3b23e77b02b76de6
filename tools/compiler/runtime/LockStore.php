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

		return $this->run_in( $wpdb->options, $name, $seconds, $work );
	}

	/** The same for what all the sites of a network share, such as users. The lock is then the main site's. */
	public function run_across_network( string $name, int $seconds, callable $work ): bool {
		global $wpdb;

		return $this->run_in( $wpdb->get_blog_prefix( get_main_site_id() ) . 'options', $name, $seconds, $work );
	}

	// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The table's name comes from $wpdb.
	private function run_in( string $table, string $name, int $seconds, callable $work ): bool {
		global $wpdb;

		$option = "plugin_slug_lock_{$name}";
		$claim  = ( time() + $seconds ) . ':' . bin2hex( random_bytes( 8 ) );
		if ( ! $this->acquire( $table, $option, $claim ) ) {
			return false;
		}

		try {
			$work();
		} finally {
			// Matching the claim keeps a holder that overran from freeing its successor's lock.
			$wpdb->query( $wpdb->prepare( "DELETE FROM {$table} WHERE option_name = %s AND option_value = %s", $option, $claim ) );
		}

		return true;
	}

	private function acquire( string $table, string $option, string $claim ): bool {
		global $wpdb;

		$inserted = $wpdb->query(
			$wpdb->prepare( "INSERT IGNORE INTO {$table} (option_name, option_value, autoload) VALUES (%s, %s, 'no')", $option, $claim )
		);
		if ( Db::changed( $inserted ) ) {
			return true;
		}

		$held = Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM {$table} WHERE option_name = %s", $option ) ) );
		if ( null === $held || (int) explode( ':', $held )[0] > time() ) {
			return false;
		}

		$taken_over = $wpdb->query(
			$wpdb->prepare( "UPDATE {$table} SET option_value = %s WHERE option_name = %s AND option_value = %s", $claim, $option, $held )
		);

		return 1 === Db::changed( $taken_over );
	}
}
