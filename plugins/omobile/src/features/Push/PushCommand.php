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
	 * Queues a push. Without an audience it asks before it goes to everyone.
	 *
	 * ## OPTIONS
	 *
	 * [--title=<text>]
	 * : Its title.
	 *
	 * [--body=<text>]
	 * : Its text.
	 *
	 * [--image-url=<url>]
	 * : An image to show.
	 *
	 * [--deep-link=<url>]
	 * : Where it leads in the app.
	 *
	 * [--data=<json>]
	 * : An object that is handed to the app.
	 *
	 * [--campaign-name=<name>]
	 * : What to report it under.
	 *
	 * [--ab-variant=<label>]
	 * : Its variant's label.
	 *
	 * [--collapse-key=<key>]
	 * : A later push with the same key takes this one's place.
	 *
	 * [--segment-id=<id>]
	 * : Send it to a segment.
	 *
	 * [--user-ids=<ids>]
	 * : Send it to users, with commas between their ids.
	 *
	 * [--install-id=<uuid>]
	 * : Send it to one device.
	 *
	 * [--scheduled-at=<time>]
	 * : When to send it, in ISO 8601.
	 *
	 * [--idempotency-key=<key>]
	 * : Running the command again with this key queues nothing more.
	 *
	 * [--yes]
	 * : Send it to everyone without asking.
	 *
	 * [--porcelain]
	 * : Print only its id.
	 *
	 * ## EXAMPLES
	 *
	 *     wp omobile push send --title="Sale" --body="Until Sunday." --segment-id=2
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function send( array $args, array $flags ): void {
		if ( ! array_intersect_key( $flags, array_flip( array( 'segment-id', 'user-ids', 'install-id' ) ) ) ) {
			$devices = Shell::call( 'countPushAudience' )['devices'];
			/* translators: %s: a number of devices. */
			Shell::confirm( sprintf( _n( 'Send this to everyone (%s device)?', 'Send this to everyone (%s devices)?', $devices, 'omobile' ), number_format_i18n( $devices ) ), $flags );
		}
		if ( isset( $flags['data'] ) ) {
			// Text that is not JSON is left for the route to refuse.
			$flags['data'] = json_decode( $flags['data'] ) ?? $flags['data'];
		}
		$id = Shell::call( 'queuePush', $flags )['id'];

		/* translators: %d: a push's id. */
		empty( $flags['porcelain'] ) ? WP_CLI::success( sprintf( __( 'Queued push %d. WP-Cron sends it when it is due, as does: wp omobile dispatch-push', 'omobile' ), $id ) ) : WP_CLI::line( (string) $id );
	}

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

		$result['sent'] ? WP_CLI::success( __( 'The provider accepted the test. Check the device.', 'omobile' ) ) : WP_CLI::error( "{$result['explanation']} ({$result['reason']})" );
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

	/**
	 * Cancels a push that is waiting or being sent.
	 *
	 * ## OPTIONS
	 *
	 * <id>
	 * : The push's id.
	 *
	 * @param list<string> $args
	 */
	public function cancel( array $args ): void {
		Shell::call( 'cancelPush', array( 'id' => $args[0] ) );
		WP_CLI::success( __( 'The push is cancelled.', 'omobile' ) );
	}
}
