<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Cli\Shell;
use OForum\Runtime\Deadline;
use WP_CLI;

/**
 * Brings a community over from another forum.
 *
 * @internal
 */
final class ImportCommand {
	public function __construct( private Importer $importer, private Sources $sources, private Report $report ) {}

	/**
	 * Imports this site's bbPress forums, or goes on with an import that was cut short.
	 *
	 * It changes nothing in bbPress and sends no mail. A second run adds only what is new.
	 *
	 * ## OPTIONS
	 *
	 * [--dry-run]
	 * : Report what would be imported, and import nothing.
	 *
	 * [--format=<format>]
	 * : How to print the report. csv has the totals only.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - json
	 *   - csv
	 *   - yaml
	 * ---
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function bbpress( array $args, array $flags ): void {
		$is_table = 'table' === $flags['format'];
		$run      = Shell::attempt(
			function () use ( $flags, $is_table ): Run {
				if ( ! array_sum( $this->sources->named( 'bbpress' )->found() ) ) {
					WP_CLI::error( __( 'This site’s database has no bbPress forums, topics or replies. On a network, name the site with --url.', 'oforum' ) );
				}

				return $this->complete( $this->importer->start( 'bbpress', ! empty( $flags['dry-run'] ) ), $is_table );
			}
		);
		$report   = $this->report->of( $run );

		if ( in_array( $flags['format'], array( 'json', 'yaml' ), true ) ) {
			WP_CLI::print_value( $report, $flags );
			return;
		}
		Shell::print_items( $report['totals'], $flags, array( 'kind', 'found', 'imported', 'existing', 'skipped' ) );
		if ( $is_table ) {
			array_map( array( self::class, 'print_note' ), $report['notes'] );
			WP_CLI::success(
				$run->is_dry
					? __( 'This was a dry run: nothing was imported.', 'oforum' )
					: __( 'Imported. Old addresses now lead to the new forum.', 'oforum' )
			);
		}
	}

	/** Progress is in lines, which a log can hold too. */
	private function complete( Run $run, bool $with_progress ): Run {
		$shown = array();
		while ( ! $run->finished_at ) {
			$before = $run->state();
			$run    = $this->importer->advance( $run, new Deadline( 2 ) );
			$report = $this->report->of( $run );
			$line   = "{$report['percent']}% {$report['activity']}";

			if ( ! $run->finished_at && $run->state() === $before ) {
				$line = __( 'Another process has the import. If it was killed, this one takes over within a minute.', 'oforum' );
				sleep( 1 );
			}
			if ( $with_progress && ! isset( $shown[ $line ] ) && ! $run->finished_at ) {
				WP_CLI::log( $line );
			}
			$shown[ $line ] = true;
		}

		return $run;
	}

	/** @param array{kind: string, skipped: bool, count: int, message: string, ids: list<int>} $note */
	private static function print_note( array $note ): void {
		$has_more = count( $note['ids'] ) >= Run::EXAMPLES && $note['count'] > Run::EXAMPLES;
		$ids      = implode( ', ', $note['ids'] ) . ( $has_more ? ', …' : '' );
		$format   = $note['skipped']
			/* translators: 1: a kind of row, such as "topic", 2: how many, 3: a sentence, 4: a list of ids. */
			? __( '%1$s, %2$d skipped: %3$s Ids: %4$s', 'oforum' )
			/* translators: 1: a kind of row, such as "topic", 2: how many, 3: a sentence, 4: a list of ids. */
			: __( '%1$s, %2$d noted: %3$s Ids: %4$s', 'oforum' );

		WP_CLI::log( sprintf( $format, $note['kind'], $note['count'], $note['message'], $ids ) );
	}
}
