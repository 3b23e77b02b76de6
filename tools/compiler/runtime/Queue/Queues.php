<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Queue;

use PluginNamespace\Runtime\Deadline;
use PluginNamespace\Runtime\Failure;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Services;
use PluginNamespace\Runtime\Time;
use Throwable;

/**
 * All the queues that the features declare.
 *
 * @internal
 * @phpstan-import-type Status from Backlog
 */
final class Queues {
	public function __construct( private Tasks $tasks ) {}

	/** One that a feature declares with `queue()`. */
	public function get( string $name ): QueueStore {
		return new QueueStore( Manifest::load( 'queues' )['rows'][ $name ] );
	}

	/** @return list<array{name: string, label: string, due: int, scheduled: int, retrying: int, failed: int, due_since: string|null, last_error: string}> */
	public function overview(): array {
		$rows = array();
		foreach ( self::declared() as $name => $declared ) {
			$status              = $this->backlog( $name )->status();
			$status['due_since'] = Time::iso( $status['due_since'] );

			$rows[] = array(
				'name'  => $name,
				'label' => $declared['label'](),
			) + $status;
		}

		return $rows;
	}

	/** @return array{retried: int} */
	public function retry( string $name ): array {
		if ( ! isset( self::declared()[ $name ] ) ) {
			/* translators: 1: what was entered, 2: a list of names. */
			$message = __( 'There is no queue “%1$s”. The queues are: %2$s.', 'plugin-slug' );

			throw new Failure( 'plugin_slug_not_found', sprintf( $message, $name, implode( ', ', array_keys( self::declared() ) ) ), 404 );
		}

		return array( 'retried' => $this->backlog( $name )->retry() );
	}

	/** @return array<string, int> What waits for the outside world, by a translated label. */
	public function outbound(): array {
		$waiting = array();
		foreach ( self::outbound_names() as $name ) {
			$waiting += $this->backlog( $name )->waiting();
		}

		return $waiting;
	}

	/** Makes sure that none of what waits for the outside world is ever sent. */
	public function discard_outbound(): void {
		$kinds      = array_intersect( self::outbound_names(), array_keys( Manifest::load( 'queues' )['tasks'] ) );
		$unfinished = fn(): int => array_sum( array_map( array( $this->tasks, 'count' ), $kinds ) );

		// Such a task does more than send, so it is run, and what it queues is discarded.
		if ( $unfinished() ) {
			$this->tasks->run( new Deadline() );
		}
		if ( $unfinished() ) {
			throw new Failure( 'plugin_slug_still_queueing', __( 'Messages are still being queued. Try again.', 'plugin-slug' ), 503 );
		}

		foreach ( array_diff( self::outbound_names(), $kinds ) as $name ) {
			$this->backlog( $name )->discard();
		}
	}

	/**
	 * The status of a queue in which nothing has failed.
	 *
	 * @param array<string, mixed> $figures A query's `total`, `due` and `oldest`.
	 * @return Status
	 */
	public static function waiting_status( array $figures ): array {
		return array(
			'due'        => (int) $figures['due'],
			'scheduled'  => (int) $figures['total'] - (int) $figures['due'],
			'retrying'   => 0,
			'failed'     => 0,
			'due_since'  => $figures['due'] ? $figures['oldest'] : null,
			'last_error' => '',
		);
	}

	public static function log( string $work, Throwable $error ): void {
		// phpcs:ignore WordPress.PHP.DevelopmentFunctions.error_log_error_log -- The owner's host needs the cause.
		error_log( "PluginNamespace could not finish {$work}: {$error->getMessage()} ({$error->getFile()}:{$error->getLine()})" );
	}

	private function backlog( string $name ): Backlog {
		$declared = self::declared()[ $name ];
		/** @var class-string<Backlog>|null $own_class */
		$own_class = $declared['backlog'] ?? null;

		return $own_class ? Services::get( $own_class ) : new QueueStore( $declared );
	}

	/** @return list<string> */
	private static function outbound_names(): array {
		return array_keys( array_filter( self::declared(), static fn( array $declared ): bool => $declared['outbound'] ) );
	}

	/** @return array<string, mixed> */
	private static function declared(): array {
		$queues = Manifest::load( 'queues' );

		return $queues['own'] + $queues['rows'] + $queues['tasks'];
	}
}
