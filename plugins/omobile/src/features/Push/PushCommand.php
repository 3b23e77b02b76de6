<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Queues, tests, lists and cancels pushes.
 *
 * @internal
 */
final class PushCommand {
	/**
	 * Sends a push to one device now. Exits with 1 unless the provider accepts it.
	 *
	 * ## OPTIONS
	 *
	 * <device>
	 * : An install id or a push token.
	 *
	 * [--title=<text>]
	 * : Its title.
	 *
	 * [--body=<text>]
	 * : Its text.
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function test( array $args, array $flags ): void {
		$flags[ wp_is_uuid( strtolower( trim( $args[0] ) ) ) ? 'install_id' : 'push_token' ] = $args[0];
		$result = Shell::call( 'sendTestPush', $flags + array( 'title' => __( 'Hello from OMobile', 'omobile' ) ) );

		if ( ! $result['sent'] ) {
			WP_CLI::error( "{$result['explanation']} ({$result['reason']})" );
		}
		WP_CLI::success( __( 'The provider accepted the test. Check the device.', 'omobile' ) );
	}

	/**
	 * Lists pushes with their results, newest first.
	 *
	 * ## OPTIONS
	 *
	 * [--status=<status>]
	 * : Only those that are queued, sending, sent, failed, no_recipients, cancelled or replaced.
	 *
	 * [--page=<page>]
	 * : The page; 1 by default.
	 *
	 * [--per-page=<count>]
	 * : Pushes to a page; 20 by default, at most 100.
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
	 * @subcommand list
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function index( array $args, array $flags ): void {
		$pushes = array_map( static fn( array $push ): array => $push + $push['results'], Shell::call( 'listPushes', $flags ) );

		Shell::print_items( $pushes, $flags, array( 'id', 'title', 'status', 'recipients', 'sent', 'failed', 'opened', 'scheduled_at' ) );
	}
}
