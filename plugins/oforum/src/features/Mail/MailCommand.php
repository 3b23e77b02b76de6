<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Runtime\Cli\Shell;
use OForum\Runtime\Copies\Hold;
use OForum\Runtime\Deadline;
use OForum\Runtime\Queue\Queues;
use OForum\Runtime\Queue\Tasks;
use WP_CLI;

/**
 * Works the forum's mail queue.
 *
 * @internal
 */
final class MailCommand {
	public function __construct( private Queues $queues, private Tasks $tasks, private MailQueue $mail, private Hold $hold ) {}

	/**
	 * Counts the notifications whose mail is due, scheduled or failed.
	 *
	 * ## OPTIONS
	 *
	 * [--format=<format>]
	 * : table (the default), json, csv, yaml or count.
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function status( array $args, array $flags ): void {
		$status = Shell::attempt( array( $this->queues->get( 'mail' ), 'status' ) );

		Shell::print_items( array( $status ), $flags, array( 'due', 'scheduled', 'retrying', 'failed', 'due_since' ) );
	}

	/**
	 * Notifies the followers of new posts, then sends all mail that is due. Safe beside WP-Cron. A copy of the site refuses.
	 */
	public function send(): void {
		Shell::attempt( array( $this->hold, 'refuse_if_on' ) );
		$errors = Shell::attempt( fn(): array => $this->tasks->run( new Deadline( INF ) ) );
		$tally  = Shell::attempt( fn(): array => $this->mail->run( new Deadline( INF ) ) );

		/* translators: 1, 2, 3: numbers of mails. */
		$summary = sprintf( __( 'Sent: %1$d. No longer wanted: %2$d. Failed: %3$d.', 'oforum' ), $tally['sent'], $tally['dropped'], $tally['failed'] );
		if ( $errors || $tally['failed'] ) {
			WP_CLI::error( implode( ' ', array( $summary, ...$errors ) ) );
		}
		WP_CLI::success( $summary );
	}

	/**
	 * Makes all failed mail due again.
	 */
	public function retry(): void {
		$count = Shell::attempt( array( $this->queues->get( 'mail' ), 'retry' ) );

		/* translators: %d: a number. */
		WP_CLI::success( sprintf( __( 'Queued again: %d.', 'oforum' ), $count ) );
	}
}
