<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Jobs;
use OForum\Runtime\LockStore;
use OForum\Runtime\Services;
use OForum\Runtime\Time;

/**
 * Takes a run through its source a batch at a time. A batch that was cut short is simply done again.
 *
 * @internal
 */
final class Importer {
	/** Three times the longest step, and how long a killed one holds up the next. */
	private const LOCK_SECONDS = 60;

	/** Each is given the run and a batch's records of that kind. In a dry run it only judges them. */
	private const WRITERS = array(
		'forum'        => array( RoomWriter::class, 'take' ),
		'topic'        => array( PostWriter::class, 'take_topics' ),
		'reply'        => array( PostWriter::class, 'take_replies' ),
		'answer'       => array( LinkWriter::class, 'take_answers' ),
		'tag'          => array( LinkWriter::class, 'take_tags' ),
		'subscription' => array( LinkWriter::class, 'take_subscriptions_or_favourites' ),
		'favourite'    => array( LinkWriter::class, 'take_subscriptions_or_favourites' ),
		'moderator'    => array( LinkWriter::class, 'take_roles' ),
		'ban'          => array( LinkWriter::class, 'take_roles' ),
	);

	public function __construct( private RunStore $runs, private LedgerStore $ledger, private LockStore $locks ) {}

	public function start( string $source, bool $is_dry ): Run {
		$run = $this->runs->unfinished();
		if ( $run && ( $is_dry || $run->source !== $source ) ) {
			throw new Failure( 'oforum_import_running', __( 'An import is under way. Let it finish first: open OForum > Import, or run the command without --dry-run.', 'oforum' ), 409 );
		}

		return $run ?? $this->runs->add( $source, $is_dry, Sources::named( $source )->size() );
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
		$source = Sources::named( $run->source );
		$passes = array( ...array_keys( $source->passes() ), ...( $run->is_dry ? array() : Recount::PASSES ) );
		$pass   = $passes[ $run->pass ] ?? null;

		if ( null === $pass ) {
			if ( ! $run->is_dry && ( isset( $run->tally['forum'] ) || isset( $run->tally['topic'] ) ) ) {
				OldAddresses::enable( $run->source );
			}
			$run->finished_at = Time::sql();
			return;
		}
		$last       = in_array( $pass, Recount::PASSES, true ) ? Services::get( Recount::class )->step( $run, $pass ) : $this->take( $run, $source->read( $pass, $run->after ) );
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
				// The ledger's row stands for its twin.
				$record->run_id = 'duplicate' === $record->skip ? 0 : $record->run_id;
				// What is in stays in, whatever has become of it at the source.
				$record->skip  = $record->run_id ? null : $record->skip;
				$record->notes = in_array( $record->run_id, array( 0, $run->id ), true ) ? $record->notes : array();
			}
			Services::call( self::WRITERS[ $kind ], $run, $records );
			array_map( array( $run, 'count' ), $records );
		}
		$run->done += $batch->rows ?? 0;

		return $batch?->last;
	}
}
