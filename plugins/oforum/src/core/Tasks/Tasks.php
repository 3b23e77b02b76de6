<?php

declare( strict_types=1 );

namespace OForum\Tasks;

use OForum\Indexing\Rebuild;
use OForum\Indexing\Recovery;
use OForum\Members\OldMentions;
use OForum\Notifications\Fanout;
use OForum\Runtime\Deadline;
use OForum\Runtime\Jobs;
use OForum\Runtime\Services;
use OForum\Standing\SpammerRemoval;
use Throwable;

/**
 * Long work, a step at a time. Each step can be repeated, so a kill or a second worker does no harm.
 *
 * @internal
 */
final class Tasks {
	/** A worker takes the task's object and progress, and gives the new progress, or null when it is done. */
	private const WORKERS = array(
		'announce' => array( Fanout::class, 'step' ),
		'index'    => array( Recovery::class, 'step' ),
		'mentions' => array( OldMentions::class, 'step' ),
		'purge'    => array( SpammerRemoval::class, 'step' ),
		'rebuild'  => array( Rebuild::class, 'step' ),
	);

	public function __construct( private TaskStore $store ) {}

	/** @param key-of<self::WORKERS> $kind */
	public function queue( string $kind, int $object_id ): void {
		$this->store->add( $kind, $object_id );
		Jobs::prompt( 'of_run_tasks' );
	}

	/**
	 * Takes the first step in this request, and says whether that was all.
	 *
	 * @param key-of<self::WORKERS> $kind
	 */
	public function start( string $kind, int $object_id ): bool {
		$this->store->add( $kind, $object_id );
		$finished = $this->step( $kind, $object_id, 0 );
		if ( ! $finished ) {
			Jobs::prompt( 'of_run_tasks' );
		}

		return $finished;
	}

	/** Tasks take turns, and one that fails holds up no other. */
	public function run( Deadline $deadline ): void {
		$failed = array();
		do {
			$task = $this->store->next( array_keys( self::WORKERS ), array_keys( $failed ) );
			if ( $task ) {
				try {
					$this->step( $task['kind'], (int) $task['object_id'], (int) $task['progress'] );
				} catch ( Throwable $error ) {
					$failed[ (int) $task['id'] ] = $error;
				}
				Jobs::free_memory();
			}
		} while ( $task && ! $deadline->passed() );

		if ( $failed ) {
			throw reset( $failed );
		}
	}

	private function step( string $kind, int $object_id, int $progress ): bool {
		$next = Services::call( self::WORKERS[ $kind ], $object_id, $progress );
		$this->store->advance( $kind, $object_id, $next );

		return null === $next;
	}
}
