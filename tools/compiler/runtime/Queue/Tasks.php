<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Queue;

use PluginNamespace\Runtime\Deadline;
use PluginNamespace\Runtime\Jobs;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Services;
use PluginNamespace\Runtime\Tables\Clause;
use Throwable;

/**
 * Queued work that has no row of its own: a kind, which a feature declares with `task()`, and an object's id.
 * It is done a step at a time. Each step must bear repeating, since a killed one runs again.
 *
 * @internal
 * @phpstan-import-type Conditions from Clause
 * @phpstan-import-type Declaration from QueueStore
 */
final class Tasks {
	public function __construct( private TaskStore $store ) {}

	public function queue( string $kind, int $object_id ): void {
		$this->store->add( $kind, $object_id, time() );
		self::all()->prompt();
	}

	/** For work that is needed only if cancel() has not been called by then. */
	public function schedule( string $kind, int $object_id, int $in_seconds ): void {
		$this->store->add( $kind, $object_id, time() + $in_seconds );
	}

	public function cancel( string $kind, int $object_id ): void {
		$this->store->delete( compact( 'kind', 'object_id' ) );
	}

	/** Takes the first step in this request, and says whether that was all. */
	public function start( string $kind, int $object_id ): bool {
		$this->store->add( $kind, $object_id, time() );

		$is_finished = $this->step( $kind, $object_id, 0, compact( 'kind', 'object_id' ) );
		if ( ! $is_finished ) {
			self::all()->prompt();
		}

		return $is_finished;
	}

	/** How many of a kind are still to be done. Those that were given up do not count. */
	public function count( string $kind ): int {
		return array_sum( self::of_kind( $kind )->waiting() );
	}

	/**
	 * Tasks take turns, and one that fails holds up no other.
	 *
	 * @return list<string> What went wrong. It has been logged too.
	 */
	public function run( Deadline $deadline ): array {
		$queue  = self::all();
		$errors = array();

		$queue->recover();
		do {
			$task  = $queue->due( 1 )[0] ?? null;
			$lease = $task ? $queue->claim( array_intersect_key( $task, array_flip( array( 'id', 'progress' ) ) ) ) : null;
			if ( ! $task || ! $lease ) {
				continue;
			}

			try {
				$this->step( $task['kind'], (int) $task['object_id'], (int) $task['progress'], $lease );
			} catch ( Throwable $error ) {
				$errors[] = $error->getMessage();
				Queues::log( "the task {$task['kind']} {$task['object_id']}", $error );
				$queue->fail( $lease, $error->getMessage() );
			}
			Jobs::free_memory();
		} while ( $task && ! $deadline->passed() );

		return $errors;
	}

	public static function of_kind( string $kind ): QueueStore {
		return new QueueStore( Manifest::load( 'queues' )['tasks'][ $kind ] );
	}

	/** Only the kinds of this version: a newer one on another host may queue others. */
	private static function all(): QueueStore {
		/** @var non-empty-array<string, Declaration> $kinds */
		$kinds = Manifest::load( 'queues' )['tasks'];

		// The kinds share their table, lease and waits.
		$declared         = current( $kinds );
		$declared['only'] = array( 'kind' => array_keys( $kinds ) );

		return new QueueStore( $declared );
	}

	/** @param Conditions $row */
	private function step( string $kind, int $object_id, int $progress, array $row ): bool {
		$next = Services::call( Manifest::load( 'queues' )['tasks'][ $kind ]['handler'], $object_id, $progress );

		if ( null === $next ) {
			$this->store->delete( $row );
		} else {
			self::all()->finish( $row, array( 'progress' => $next ), time() );
		}

		return null === $next;
	}
}
