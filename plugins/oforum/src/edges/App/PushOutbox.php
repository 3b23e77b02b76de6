<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Runtime\Copies\Hold;
use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Lifecycle\Installer;
use OForum\Runtime\LockStore;
use OForum\Runtime\Queue\Queues;
use OForum\Runtime\Time;
use Throwable;

/**
 * Hands due notifications to OMobile as its dispatcher starts, so that posting pays nothing for pushes.
 *
 * @internal
 */
final class PushOutbox {
	private const MEMBERS_A_STEP = 250;
	/** The rest of the dispatcher's run is for sending. */
	private const SECONDS      = 5;
	private const LOCK_SECONDS = 60;

	public function __construct(
		private PushStore $store,
		private Pushes $pushes,
		private Queues $queues,
		private LockStore $locks,
		private Installer $installer,
		private Hold $hold,
	) {}

	public static function is_served(): bool {
		return (bool) has_action( 'omobile_send_push' );
	}

	public function hand_over(): void {
		try {
			if ( $this->installer->is_ready() && ! $this->hold->is_on() && $this->store->waiting( 1 ) ) {
				// One process at a time, so that a burst is not split between two pushes.
				$this->locks->run( 'of_push_outbox', self::LOCK_SECONDS, fn() => $this->drain( new Deadline( self::SECONDS ) ) );
			}
		} catch ( Failure $logged ) {
			// The database has logged it. These wait for the next run, and other plugins' pushes go on.
			return;
		}
	}

	private function drain( Deadline $deadline ): void {
		$queue = $this->queues->get( 'push' );
		$queue->recover();

		do {
			$rows  = self::ripe( $this->store->waiting( self::MEMBERS_A_STEP ) );
			$batch = array( 'id' => array_map( 'intval', array_column( $rows, 'id' ) ) );
			$lease = $rows ? $queue->claim( $batch ) : null;
			if ( ! $lease ) {
				return;
			}

			try {
				foreach ( self::grouped( $this->chosen( $rows ) ) as $alike ) {
					$this->pushes->queue( $alike );
				}
				// The whole batch: a burst's later replies are not due, so they are not in the lease.
				$queue->finish( $batch );
			} catch ( Throwable $error ) {
				Queues::log( 'handing pushes to OMobile', $error );
				$queue->fail( $lease, $error->getMessage() );
			}
		} while ( ! $deadline->passed() );
	}

	/**
	 * A burst is due with its first reply, so a busy thread cannot put its push off for ever.
	 *
	 * @param list<array<string, mixed>> $rows
	 * @return array<array<string, mixed>>
	 */
	private static function ripe( array $rows ): array {
		$due = array_flip( array_map( array( self::class, 'burst' ), array_filter( $rows, static fn( array $row ): bool => (bool) $row['is_due'] ) ) );

		return array_filter( $rows, static fn( array $row ): bool => isset( $due[ self::burst( $row ) ] ) );
	}

	/**
	 * Of each burst, the newest that its member may be told. What waited a day, as while OMobile was off, is no news.
	 *
	 * @param array<array<string, mixed>> $rows
	 * @return array<array<string, mixed>>
	 */
	private function chosen( array $rows ): array {
		$user_ids  = array_map( 'intval', array_column( $rows, 'user_id' ) );
		$reachable = array_flip( apply_filters( 'omobile_reachable_users', array(), $user_ids ) );
		$day_ago   = Time::sql( time() - DAY_IN_SECONDS );
		$fresh     = array_filter( $rows, static fn( array $row ): bool => isset( $reachable[ $row['user_id'] ] ) && $row['push_due_at'] > $day_ago );
		$chosen    = array();

		foreach ( self::grouped( $fresh ) as $alike ) {
			foreach ( $this->pushes->still_wanted( $alike ) as $row ) {
				if ( $row['id'] > ( $chosen[ self::burst( $row ) ]['id'] ?? 0 ) ) {
					$chosen[ self::burst( $row ) ] = $row;
				}
			}
		}

		return $chosen;
	}

	/** @param array<string, mixed> $row */
	private static function burst( array $row ): string {
		return 'new_reply' === $row['type'] && $row['thread_id'] ? "{$row['user_id']} in {$row['thread_id']}" : "#{$row['id']}";
	}

	/**
	 * @param array<array<string, mixed>> $rows
	 * @return array<non-empty-list<array<string, mixed>>>
	 */
	private static function grouped( array $rows ): array {
		$groups = array();
		foreach ( $rows as $row ) {
			$groups[ $row['push_key'] ][] = $row;
		}

		return $groups;
	}
}
