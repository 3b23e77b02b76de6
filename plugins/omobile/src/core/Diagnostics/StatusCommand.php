<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/** @internal */
final class StatusCommand {
	/**
	 * Runs the diagnostics. Exits with 1 if a finding is critical.
	 *
	 * ## OPTIONS
	 *
	 * [--strict]
	 * : Exit with 1 on a warning too.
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
	public static function status( array $args, array $flags ): void {
		$findings = Shell::call( 'getDiagnostics' )['findings'];
		$is_table = 'table' === $flags['format'];
		Shell::print_items( $findings, $flags, $is_table ? array( 'id', 'status', 'title' ) : array( 'id', 'status', 'title', 'detail', 'remedy' ) );

		// Too long for a table's cell.
		foreach ( $is_table ? $findings : array() as $finding ) {
			if ( $finding['remedy'] ) {
				WP_CLI::warning( "{$finding['id']}: {$finding['detail']} {$finding['remedy']}" );
			}
		}
		if ( array_intersect( array_column( $findings, 'status' ), empty( $flags['strict'] ) ? array( 'critical' ) : array( 'critical', 'warning' ) ) ) {
			WP_CLI::halt( 1 );
		}
	}
}
