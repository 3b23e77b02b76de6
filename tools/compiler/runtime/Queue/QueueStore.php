<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Queue;

use PluginNamespace\Runtime\Db;
use PluginNamespace\Runtime\Jobs;
use PluginNamespace\Runtime\Services;
use PluginNamespace\Runtime\Tables\Clause;
use PluginNamespace\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL -- The names are the contract's, and Clause prepares each value.

/**
 * The queue. A piece of work is a row of some table, and four of that row's columns say how it stands:
 *
 * - Waiting: `due_at` is set.
 * - Leased: a worker has put its `claim` there, and has moved `due_at` to when the lease ends. So the work comes back if it is killed.
 * - Failed: `due_at` is NULL and `attempts` is not 0. `error` has the reason.
 * - Done: `due_at` is NULL and `attempts` is 0, or the row is gone.
 *
 * @internal
 * @phpstan-import-type Conditions from Clause
 * @phpstan-type Declaration array{
 *     label: callable(): string,
 *     table: string,
 *     prefix: string,
 *     only: Conditions,
 *     job: string|null,
 *     lease_seconds: int,
 *     waits: list<int>,
 *     adopts: array{where: Conditions, due: string}|null,
 *     on_discard: array{class-string, string}|null
 * }
 */
final class QueueStore implements Backlog {
	private const ERROR_LENGTH = 250;

	private string $due_at;
	private string $attempts;
	private string $claim;
	private string $error;

	/** @param Declaration $declared */
	public function __construct( private array $declared ) {
		$this->due_at   = "{$declared['prefix']}due_at";
		$this->attempts = "{$declared['prefix']}attempts";
		$this->claim    = "{$declared['prefix']}claim";
		$this->error    = "{$declared['prefix']}error";
	}

	/** Call it at the start of a run. Work that has killed its worker on every attempt would otherwise come back for ever. */
	public function recover(): void {
		$this->adopt();

		$abandoned = array(
			"{$this->due_at} <="  => Time::sql(),
			"{$this->claim} <>"   => '',
			"{$this->attempts} >" => count( $this->declared['waits'] ),
		);
		$this->release( $abandoned, null, array( $this->error => __( 'The process ended before the work did.', 'plugin-slug' ) ) );
	}

	/**
	 * The longest waiting first. Claim a row before you work on it.
	 *
	 * @param Conditions $where
	 * @return list<array<string, mixed>>
	 */
	public function due( int $limit, array $where = array(), string $columns = '*' ): array {
		$is_due = $where + array( "{$this->due_at} <=" => Time::sql() );

		return $this->select( $columns, $is_due, "ORDER BY {$this->due_at}, {$this->attempts}, id LIMIT {$limit}" );
	}

	/**
	 * Leases those of these rows that are due. Each goes to only one of the processes that ask.
	 *
	 * @param Conditions $where
	 * @return Conditions|null The lease, which picks out its rows while it lasts. Null if none was due.
	 */
	public function claim( array $where ): ?array {
		$token   = array( $this->claim => bin2hex( random_bytes( 16 ) ) );
		$changes = Clause::set( $token + array( $this->due_at => Time::sql( time() + $this->declared['lease_seconds'] ) ) );
		$is_due  = $where + array( "{$this->due_at} <=" => Time::sql() );

		return $this->update( "{$changes}, {$this->attempts} = {$this->attempts} + 1", $is_due ) ? $where + $token : null;
	}

	/**
	 * @param Conditions $lease
	 * @return list<array<string, mixed>>
	 */
	public function rows( array $lease ): array {
		return $this->select( '*', $lease, 'ORDER BY id' );
	}

	/**
	 * The work is done, or with `$again_at` only one step of it.
	 *
	 * @param Conditions           $lease
	 * @param array<string, mixed> $changes To the row's other columns.
	 */
	public function finish( array $lease, array $changes = array(), ?int $again_at = null ): void {
		$no_failure = array(
			$this->attempts => 0,
			$this->error    => '',
		);

		$this->release( $lease, $again_at, $no_failure + $changes );
	}

	/**
	 * Puts the work off by the queue's next wait, or gives it up after the last. Returns whether it will be tried again.
	 *
	 * @param Conditions $lease
	 * @param int        $least_seconds What the other side has asked to be left alone for.
	 */
	public function fail( array $lease, string $error, int $least_seconds = 0 ): bool {
		$attempt = (int) $this->select( "MAX({$this->attempts}) AS attempt", $lease )[0]['attempt'];
		$wait    = $this->declared['waits'][ max( 1, $attempt ) - 1 ] ?? null;
		// A little at random, so that a burst of failures does not come back as one.
		$again_at = null === $wait ? null : time() + max( $least_seconds, $wait + wp_rand( 0, intdiv( $wait, 10 ) ) );

		$this->release( $lease, $again_at, array( $this->error => self::storable( $error ) ) );

		return null !== $again_at;
	}

	/** Runs the queue's job at WP-Cron's next chance. */
	public function prompt(): void {
		if ( $this->declared['job'] ) {
			Jobs::prompt( $this->declared['job'] );
		}
	}

	public function status(): array {
		$this->adopt();

		$now     = Clause::value( Time::sql() );
		$figures = "COUNT(*) AS total, MIN({$this->due_at}) AS oldest, SUM({$this->due_at} <= {$now}) AS due,
			SUM({$this->attempts} > 0 AND {$this->claim} = '') AS retrying";
		$waiting = $this->select( $figures, $this->is_waiting() )[0];
		$failed  = (int) $this->select( 'COUNT(*) AS total', $this->is_failed() )[0]['total'];

		return array(
			'retrying'   => (int) $waiting['retrying'],
			'failed'     => $failed,
			'last_error' => $failed || $waiting['retrying'] ? $this->last_error() : '',
		) + Queues::waiting_status( $waiting );
	}

	public function waiting(): array {
		$this->adopt();

		return array( $this->declared['label']() => (int) $this->select( 'COUNT(*) AS total', $this->is_waiting() )[0]['total'] );
	}

	public function retry(): int {
		$has_failed = array(
			"{$this->attempts} >" => 0,
			$this->claim          => '',
		);
		$count      = $this->release( $has_failed, time(), array( $this->attempts => 0 ) );
		if ( $count ) {
			$this->prompt();
		}

		return $count;
	}

	public function discard(): void {
		if ( $this->declared['on_discard'] ) {
			Services::call( $this->declared['on_discard'] );
		}
		// Without attempts the work does not count as failed, so retry() does not bring it back.
		$this->finish( $this->is_waiting() );
	}

	/** Queues what release 1.0.0 left waiting in a table without the four columns. A host that still runs it may add more. */
	private function adopt(): void {
		$adopts = $this->declared['adopts'];
		if ( ! $adopts ) {
			return;
		}

		$not_queued = array(
			$this->due_at   => null,
			$this->attempts => 0,
		);
		// Looked for first: an update would lock the rows of other workers.
		if ( $this->select( 'id', $adopts['where'] + $not_queued, 'LIMIT 1' ) ) {
			$this->update( "{$this->due_at} = {$adopts['due']}", $adopts['where'] + $not_queued );
		}
	}

	private function last_error(): string {
		$has_error = array(
			"{$this->attempts} >" => 0,
			"{$this->error} <>"   => '',
		);

		return $this->select( "{$this->error} AS error", $has_error, 'ORDER BY id DESC LIMIT 1' )[0]['error'] ?? '';
	}

	/** @return Conditions */
	private function is_waiting(): array {
		return array( "{$this->due_at} IS NOT" => null );
	}

	/** @return Conditions */
	private function is_failed(): array {
		return array(
			$this->due_at         => null,
			"{$this->attempts} >" => 0,
		);
	}

	/**
	 * @param Conditions           $where
	 * @param array<string, mixed> $changes
	 */
	private function release( array $where, ?int $due_at, array $changes ): int {
		$unclaimed = array(
			$this->claim  => '',
			$this->due_at => null === $due_at ? null : Time::sql( $due_at ),
		);

		return $this->update( Clause::set( $unclaimed + $changes ), $where );
	}

	/**
	 * @param Conditions $where
	 * @return list<array<string, mixed>>
	 * @phpstan-impure
	 */
	private function select( string $columns, array $where, string $rest = '' ): array {
		global $wpdb;

		$table     = $wpdb->{$this->declared['table']};
		$condition = Clause::where( $this->declared['only'] + $where );

		return Db::rows( $wpdb->get_results( "SELECT {$columns} FROM {$table} WHERE {$condition} {$rest}", ARRAY_A ) );
	}

	/** @param Conditions $where */
	private function update( string $changes, array $where ): int {
		global $wpdb;

		$table     = $wpdb->{$this->declared['table']};
		$condition = Clause::where( $this->declared['only'] + $where );

		return Db::write( static fn() => $wpdb->query( "UPDATE {$table} SET {$changes} WHERE {$condition}" ) );
	}

	/** An error may quote any bytes, and a table may not take four-byte characters. */
	private static function storable( string $error ): string {
		$text = htmlspecialchars( substr( $error, 0, self::ERROR_LENGTH ), ENT_NOQUOTES | ENT_IGNORE, 'UTF-8' );

		return htmlspecialchars_decode( (string) preg_replace( '/[\x00\x{10000}-\x{10FFFF}]/u', '', $text ), ENT_NOQUOTES );
	}
}
