<?php

declare( strict_types=1 );

namespace OMobile\Snapshots;

use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/**
 * One command with an action, since WP-CLI does not let `snapshot` both run and have subcommands.
 *
 * @internal
 */
final class SnapshotCommand {
	/**
	 * Takes, lists, compares or restores snapshots of all flags and remote config.
	 *
	 * ## OPTIONS
	 *
	 * [<action>]
	 * : What to do.
	 * ---
	 * default: take
	 * options: [take, list, diff, restore]
	 * ---
	 *
	 * [<id>]
	 * : The snapshot to compare or restore.
	 *
	 * [--label=<label>]
	 * : What to call a new one.
	 *
	 * [--porcelain]
	 * : Print only a new one's id.
	 *
	 * [--yes]
	 * : Restore without asking.
	 *
	 * [--page=<page>]
	 * : The page of the list, which has 100 snapshots to a page.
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
	 * ## EXAMPLES
	 *
	 *     wp omobile snapshot --label="Before v2.1 release"
	 *     wp omobile snapshot restore 3
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$which = array( 'id' => $args[1] ?? null );

		if ( 'take' === $args[0] ) {
			$id = Shell::call( 'createSnapshot', $flags )['id'];
			/* translators: %d: a snapshot's id. */
			empty( $flags['porcelain'] ) ? WP_CLI::success( sprintf( __( 'Took snapshot %d.', 'omobile' ), $id ) ) : WP_CLI::line( (string) $id );
		} elseif ( 'list' === $args[0] ) {
			$snapshots = Shell::call( 'listSnapshots', $flags + array( 'per_page' => 100 ) );
			Shell::print_items( $snapshots, $flags, array( 'id', 'label', 'flag_count', 'config_count', 'created_at' ) );
		} else {
			$changes = array_map( array( self::class, 'narrowed' ), Shell::call( 'diffSnapshot', $which ) );
			Shell::print_items( $changes, $flags, array( 'kind', 'key', 'now', 'restored' ) );
		}

		if ( 'restore' === $args[0] ) {
			Shell::confirm( __( 'Make these changes?', 'omobile' ), $flags );
			$backup = Shell::call( 'restoreSnapshot', $which )['backup'];
			if ( 'table' === $flags['format'] ) {
				/* translators: %d: a snapshot's id. */
				WP_CLI::success( sprintf( __( 'Restored. Snapshot %d holds what it replaced.', 'omobile' ), $backup['id'] ) );
			}
		}
	}

	/**
	 * Only the fields that differ, so that a row fits a terminal.
	 *
	 * @param array<string, mixed> $change
	 * @return array<string, mixed>
	 */
	private static function narrowed( array $change ): array {
		$own = static fn( ?array $side, ?array $other ): ?array => null === $side ? null : array_udiff_assoc(
			array_diff_key( $side, array_flip( array( 'key', 'is_demo', 'updated_at' ) ) ),
			$other ?? array(),
			static fn( mixed $a, mixed $b ): int => strcmp( (string) wp_json_encode( $a ), (string) wp_json_encode( $b ) )
		);

		return array(
			'now'      => $own( $change['now'], $change['restored'] ),
			'restored' => $own( $change['restored'], $change['now'] ),
		) + $change;
	}
}
