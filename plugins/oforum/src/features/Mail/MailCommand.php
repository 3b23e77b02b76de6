<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Api\Shell;
use OForum\Runtime\Copies\Hold;
use OForum\Runtime\Deadline;
use OForum\Runtime\Queue\Tasks;
use OForum\Runtime\Services;
use WP_CLI;

/**
 * Works the forum's mail queue.
 *
 * @internal
 */
final class MailCommand {
	/**
	 * Counts the notifications whose mail is due, scheduled or failed.
	 *
	 * ## OPTIONS
	 *
	 * [--format=<format>]
	 * : table (the default), json, csv, yaml or count.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function status( array $args, array $flags ): void {
		Shell::table( array( Shell::attempt( array( Services::get( MailStore::class ), 'status' ) ) ), array( 'due', 'scheduled', 'retrying', 'failed', 'due_since' ), $flags );
	}

	/**
	 * Notifies the followers of new posts, then sends all mail that is due. Safe beside WP-Cron. A copy of the site refuses.
	 */
	public function send(): void {
		Shell::attempt( array( Services::get( Hold::class ), 'refuse_if_on' ) );
		Shell::attempt( static fn() => Services::get( Tasks::class )->run( new Deadline( INF ) ) );
		$tally = Shell::attempt( static fn(): array => Services::get( MailQueue::class )->run( new Deadline( INF ) ) );

		/* translators: 1, 2, 3: numbers of mails. */
		$summary = sprintf( __( 'Sent: %1$d. No longer wanted: %2$d. Failed: %3$d.', 'oforum' ), $tally['sent'], $tally['dropped'], $tally['failed'] );
		$tally['failed'] ? WP_CLI::error( $summary ) : WP_CLI::success( $summary );
	}

	/**
	 * Makes all failed mail due again.
	 */
	public function retry(): void {
		/* translators: %d: a number. */
		WP_CLI::success( sprintf( __( 'Queued again: %d.', 'oforum' ), Shell::attempt( array( Services::get( MailStore::class ), 'retry' ) ) ) );
	}
}
