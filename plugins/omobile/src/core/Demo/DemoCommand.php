<?php

declare( strict_types=1 );

namespace OMobile\Demo;

use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/** @internal */
final class DemoCommand {
	/**
	 * Adds demo data, in place of any that is there.
	 *
	 * ## OPTIONS
	 *
	 * [--format=<format>]
	 * : How to print the counts.
	 * ---
	 * default: table
	 * options: [table, json, csv, yaml]
	 * ---
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public static function seed( array $args, array $flags ): void {
		$rows = array();
		foreach ( Shell::call( 'seedDemo' ) as $data => $count ) {
			$rows[] = compact( 'data', 'count' );
		}

		Shell::print_items( $rows, $flags, array( 'data', 'count' ) );
		if ( 'table' === $flags['format'] ) {
			WP_CLI::success( __( 'Demo data added.', 'omobile' ) );
		}
	}
}
