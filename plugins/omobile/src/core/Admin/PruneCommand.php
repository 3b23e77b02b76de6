<?php

declare( strict_types=1 );

namespace OMobile\Admin;

use OMobile\Runtime\Cli\Shell;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\LockStore;
use OMobile\Runtime\Manifest;
use OMobile\Runtime\Services;
use WP_CLI;

/** @internal */
final class PruneCommand {
	private const LOCK_SECONDS = 600;

	public function __construct( private LockStore $locks ) {}

	/**
	 * Deletes all that is past its retention, without WP-Cron's time limit. Exits with 1 if a job failed or was running already.
	 *
	 * ## OPTIONS
	 *
	 * [--format=<format>]
	 * : How to print it.
	 * ---
	 * default: table
	 * options: [table, json, csv, yaml, count]
	 * ---
	 *
	 * [--fields=<fields>]
	 * : The fields to print, with commas between them.
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$results = array();
		foreach ( Manifest::get( 'jobs' ) as $hook => $job ) {
			if ( str_contains( $hook, 'prune' ) ) {
				$results[] = array(
					'job'    => $hook,
					'result' => $this->run( $hook, $job['handler'] ),
				);
			}
		}

		Shell::print_items( $results, $flags, array( 'job', 'result' ) );
		if ( array_diff( array_column( $results, 'result' ), array( 'done' ) ) ) {
			WP_CLI::error( __( 'Not every job ran to its end. Run this again shortly.', 'omobile' ) );
		}
	}

	/** @param array{class-string, string} $handler */
	private function run( string $hook, array $handler ): string {
		try {
			$prune = static fn(): mixed => Services::call( $handler, new Deadline( INF ) );

			return $this->locks->run( $hook, self::LOCK_SECONDS, $prune ) ? 'done' : 'busy';
		} catch ( Failure $failure ) {
			WP_CLI::warning( "{$hook}: {$failure->getMessage()}" );

			return 'failed';
		}
	}
}
