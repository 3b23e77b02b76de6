<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use Throwable;

/**
 * Makes several writes all or nothing, and one sync to disk.
 *
 * @internal
 */
final class TransactionStore {
	private static bool $is_open = false;

	/**
	 * @template Result
	 * @param callable(): Result $work
	 * @return Result
	 */
	public static function run( callable $work ): mixed {
		global $wpdb;

		if ( self::$is_open ) {
			return $work();
		}
		Db::changed( $wpdb->query( 'START TRANSACTION' ) );
		self::$is_open = true;
		// After a lost connection $wpdb would make a new one and go on, with the first half of the work undone.
		$retries                 = $wpdb->reconnect_retries;
		$wpdb->reconnect_retries = 0;
		try {
			$result = $work();
			Db::changed( $wpdb->query( 'COMMIT' ) );

			return $result;
		} catch ( Throwable $error ) {
			$wpdb->query( 'ROLLBACK' );
			throw $error;
		} finally {
			self::$is_open           = false;
			$wpdb->reconnect_retries = $retries;
		}
	}
}
