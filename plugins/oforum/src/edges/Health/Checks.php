<?php

declare( strict_types=1 );

namespace OForum\Health;

use OForum\Mail\MailStore;
use OForum\Runtime\Copies\Hold;
use OForum\Runtime\Queue\Queues;
use OForum\Runtime\Queue\Tasks;
use OForum\Runtime\Time;

/**
 * What hosts and hand-made changes break, for Site Health and the Dashboard tab.
 *
 * @internal
 * @phpstan-import-type FindingShape from \OForum\Runtime\Shapes
 */
final class Checks {
	public const ALL = array( 'queue', 'mail', 'index' );

	private const STALLED_SECONDS = 30 * MINUTE_IN_SECONDS;

	public function __construct(
		private MailStore $mail,
		private Tasks $tasks,
		private Queues $queues,
		private IndexStore $index,
		private Hold $hold,
	) {}

	/**
	 * @param value-of<self::ALL> $id
	 * @return FindingShape
	 */
	public function run( string $id ): array {
		list( $ok, $repairable, $label, $description ) = match ( $id ) {
			'queue' => $this->queue(),
			'mail' => $this->mail(),
			'index' => $this->index(),
		};

		return compact( 'id', 'ok', 'label', 'description', 'repairable' );
	}

	/** @return array{bool, bool, string, string} */
	private function queue(): array {
		// A copy of the site holds its mail on purpose, and Site Health says so apart.
		$mail_since = $this->hold->is_on() ? null : $this->mail->status()['due_since'];
		$since      = min( $mail_since ?? Time::sql(), Time::sql( $this->tasks_due_since() ) );

		return Time::timestamp( $since ) > time() - self::STALLED_SECONDS
			? array( true, false, __( 'The forum’s queue is moving', 'oforum' ), __( 'No notification or mail has waited over 30 minutes.', 'oforum' ) )
			/* translators: %s: a length of time. */
			: array( false, false, __( 'The forum’s queue is stalled', 'oforum' ), sprintf( __( 'Notifications or mail have waited for %s. WP-Cron is not running, or not often enough: have your host call wp-cron.php every minute.', 'oforum' ), human_time_diff( Time::timestamp( $since ) ) ) );
	}

	/** @return array{bool, bool, string, string} */
	private function mail(): array {
		$status = $this->mail->status();
		$count  = $status['failed'] + $status['retrying'];

		return $count
			/* translators: %s: a number. */
			? array( false, true, __( 'Forum mail is failing', 'oforum' ), sprintf( _n( 'WordPress could not mail %s notification. Check the site’s mail set-up, then send it again.', 'WordPress could not mail %s notifications. Check the site’s mail set-up, then send them again.', $count, 'oforum' ), number_format_i18n( $count ) ) )
			: array( true, false, __( 'Forum mail goes out', 'oforum' ), __( 'WordPress has taken every mail that the forum gave it.', 'oforum' ) );
	}

	/** @return array{bool, bool, string, string} */
	private function index(): array {
		return match ( true ) {
			$this->tasks->count( 'rebuild' ) > 0 => array( false, false, __( 'The forum’s index is being rebuilt', 'oforum' ), __( 'This goes on in the background, and the forum stays open.', 'oforum' ) ),
			$this->index->is_stale() => array( false, true, __( 'The forum’s index is out of date', 'oforum' ), __( 'Posts were changed behind WordPress’s back, so lists, counts or search are wrong. Rebuild the index from the forum’s Dashboard, or with wp oforum rebuild.', 'oforum' ) ),
			default => array( true, false, __( 'The forum’s index is up to date', 'oforum' ), __( 'The totals of its lists, counts and search match those of its posts.', 'oforum' ) ),
		};
	}

	private function tasks_due_since(): int {
		$times = array_map( 'strtotime', array_filter( array_column( $this->queues->overview(), 'due_since' ) ) );

		return min( array( time(), ...array_filter( $times ) ) );
	}
}
