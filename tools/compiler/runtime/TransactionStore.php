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
	/** @var list<callable(): mixed>|null What waits for the commit; null outside a transaction. */
	private static ?array $after_commit = null;

	/**
	 * After a deadlock the work runs again from its start. So it should only read and write the database, and
	 * leave hooks, mail and the like to its caller or to after_commit().
	 *
	 * @template Result
	 * @param callable(): Result $work
	 * @return Result
	 */
	public static function run( callable $work ): mixed {
		if ( self::is_open() ) {
			return $work();
		}

		for ( $tries = 1; ; $tries++ ) {
			$this_try = new TransactionTry( Deadlock::MOST_TRIES === $tries );
			try {
				list($result, $effects) = self::commit_or_undo( $this_try, $work );
				break;
			} catch ( Throwable $error ) {
				// The work may have turned the failed query into any error of its own.
				if ( ! $this_try->is_deadlocked ) {
					throw $error;
				}
				if ( Deadlock::MOST_TRIES === $tries ) {
					throw Db::busy();
				}
				Deadlock::pause_after( $tries );
			}
		}
		foreach ( $effects as $effect ) {
			$effect();
		}

		return $result;
	}

	/**
	 * Runs once when the open transaction is committed, and never if it is undone. Without one, it runs now.
	 *
	 * @param callable(): mixed $effect
	 */
	public static function after_commit( callable $effect ): void {
		if ( null === self::$after_commit ) {
			$effect();
		} else {
			self::$after_commit[] = $effect;
		}
	}

	public static function is_open(): bool {
		return null !== self::$after_commit;
	}

	/**
	 * @template Result
	 * @param callable(): Result $work
	 * @return array{Result, list<callable(): mixed>} The work's result, and what it left for after the commit.
	 */
	private static function commit_or_undo( TransactionTry $this_try, callable $work ): array {
		global $wpdb;

		Db::changed( $wpdb->query( 'START TRANSACTION' ) );
		self::$after_commit = array();
		$this_try->start();
		try {
			$result = $work();
			Db::changed( $wpdb->query( 'COMMIT' ) );
			$this_try->stop();

			return array( $result, self::$after_commit );
		} catch ( Throwable $error ) {
			$this_try->stop();
			$wpdb->query( 'ROLLBACK' );
			$this_try->forget_cached_changes();
			throw $error;
		} finally {
			self::$after_commit = null;
		}
	}
}
