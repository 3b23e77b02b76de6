<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Jobs;
use OForum\Runtime\LockStore;
use OForum\Runtime\Time;

/**
 * Takes a run through its source a batch at a time. A batch that was cut short is simply done again.
 *
 * @internal
 */
final class Importer {
	/** Three times the longest step, and how long a killed one holds up the next. */
	private const LOCK_SECONDS = 60;

	public function __construct(
		private Runs $runs,
		private LedgerStore $ledger,
		private LockStore $locks,
		private RoomWriter $rooms,
		private PostWriter $posts,
		private LinkWriter $links,
		private Recount $recount,
		private Sources $sources,
		private OldAddresses $old_addresses,
	) {}

	public function start( string $source, bool $is_dry ): Run {
		$run = $this->runs->unfinished();
		if ( $run && ( $is_dry || $run->source !== $source ) ) {
			$message = __( 'An import is under way. Let it finish first: open OForum > Import, or run the command without --dry-run.', 'oforum' );

			throw new Failure( 'oforum_import_running', $message, 409 );
		}

		return $run ?? $this->runs->add( $source, $is_dry, $this->sources->named( $source )->size() );
	}

	/** Does at least one batch, unless another process is at work. Gives the run as it then stands. */
	public function advance( Run $run, Deadline $deadline ): Run {
		$this->locks->run(
			'import',
			self::LOCK_SECONDS,
			function () use ( $run, $deadline ): void {
				$run = $this->runs->find( $run->id );
				while ( $run && ! $run->finished_at ) {
					$this->step( $run );
					$this->runs->save( $run );
					Jobs::free_memory();
					if ( $deadline->passed() ) {
						return;
					}
				}
			}
		);

		return $this->runs->find( $run->id ) ?? $run;
	}

	public function resume( Deadline $deadline ): void {
		$run = $this->runs->unfinished();
		if ( $run ) {
			$this->advance( $run, $deadline );
		}
	}

	private function step( Run $run ): void {
		$source = $this->sources->named( $run->source );
		$passes = array( ...array_keys( $source->passes() ), ...( $run->is_dry ? array() : Recount::PASSES ) );
		$pass   = $passes[ $run->pass ] ?? null;

		if ( null === $pass ) {
			if ( ! $run->is_dry && ( isset( $run->tally['forum'] ) || isset( $run->tally['topic'] ) ) ) {
				$this->old_addresses->enable( $run->source );
			}
			$run->finished_at = Time::sql();
			return;
		}
		$last       = in_array( $pass, Recount::PASSES, true )
			? $this->recount->step( $run, $pass )
			: $this->take( $run, $source->read( $pass, $run->after ) );
		$run->pass += (int) ( null === $last );
		$run->after = $last ?? 0;
	}

	private function take( Run $run, ?Batch $batch ): ?int {
		$kinds = array();
		foreach ( $batch->records ?? array() as $record ) {
			$kinds[ $record->kind ][] = $record;
		}
		foreach ( $kinds as $kind => $records ) {
			$this->ledger->recall( $run->source, $records );
			foreach ( $records as $record ) {
				// A duplicate shares its ledger row with the record that was imported, and must still count as skipped.
				$record->run_id = 'duplicate' === $record->skip ? 0 : $record->run_id;
				// What is in stays in, whatever has become of it at the source.
				$record->skip  = $record->run_id ? null : $record->skip;
				$record->notes = in_array( $record->run_id, array( 0, $run->id ), true ) ? $record->notes : array();
			}
			$this->writer_of( $kind )( $run, $records );
			array_map( array( $run, 'count' ), $records );
		}
		$run->done += $batch->rows ?? 0;

		return $batch?->last;
	}

	/** A writer is given the run and a batch's records of this kind. In a dry run it only judges them. */
	private function writer_of( string $kind ): callable {
		return match ( $kind ) {
			'forum' => array( $this->rooms, 'take' ),
			'topic' => array( $this->posts, 'take_topics' ),
			'reply' => array( $this->posts, 'take_replies' ),
			'answer' => array( $this->links, 'take_answers' ),
			'tag' => array( $this->links, 'take_tags' ),
			'subscription', 'favourite' => array( $this->links, 'take_subscriptions_or_favourites' ),
			default => array( $this->links, 'take_roles' ),
		};
	}
}
