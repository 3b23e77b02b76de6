<?php

declare( strict_types=1 );

namespace OForum\Health;

use OForum\Runtime\Copies\Hold;
use OForum\Runtime\Queue\Queues;
use OForum\Runtime\Queue\Tasks;

/**
 * What hosts and hand-made changes break, for Site Health and the Dashboard tab.
 *
 * @internal
 * @phpstan-import-type FindingShape from \OForum\Runtime\Shapes
 * @phpstan-type Verdict array{ok: bool, label: string, description: string, repairable: bool}
 */
final class Checks {
	public const ALL = array( 'queue', 'mail', 'index' );

	private const STALLED_SECONDS = 30 * MINUTE_IN_SECONDS;

	public function __construct( private Tasks $tasks, private Queues $queues, private IndexStore $index, private Hold $hold ) {}

	/** @return list<FindingShape> */
	public function run_all(): array {
		return array_map( array( $this, 'run' ), self::ALL );
	}

	/**
	 * @param value-of<self::ALL> $id
	 * @return FindingShape
	 */
	public function run( string $id ): array {
		return compact( 'id' ) + match ( $id ) {
			'queue' => $this->queue(),
			'mail' => $this->mail(),
			'index' => $this->index(),
		};
	}

	public function repair( string $id ): void {
		if ( 'index' === $id ) {
			$this->tasks->queue( 'rebuild', 0 );
		} else {
			$this->queues->retry( 'mail' );
		}
	}

	/** @return Verdict */
	private function queue(): array {
		$due_since = array_column( $this->queues->overview(), 'due_since', 'name' );
		// Pushes wait for OMobile, which may be off. A copy of the site holds its mail on purpose, and Site Health says so apart.
		unset( $due_since['push'] );
		if ( $this->hold->is_on() ) {
			unset( $due_since['mail'] );
		}

		$oldest = array_filter( $due_since ) ? (int) strtotime( min( array_filter( $due_since ) ) ) : time();
		if ( $oldest > time() - self::STALLED_SECONDS ) {
			return self::good( __( 'The forum’s queue is moving', 'oforum' ), __( 'No notification or mail has waited over 30 minutes.', 'oforum' ) );
		}

		/* translators: %s: a length of time. */
		$description = __( 'Notifications or mail have waited for %s. WP-Cron is not running, or not often enough: have your host call wp-cron.php every minute.', 'oforum' );

		return self::bad( __( 'The forum’s queue is stalled', 'oforum' ), sprintf( $description, human_time_diff( $oldest ) ), repairable: false );
	}

	/** @return Verdict */
	private function mail(): array {
		$status = $this->queues->get( 'mail' )->status();
		$count  = $status['failed'] + $status['retrying'];
		if ( ! $count ) {
			return self::good( __( 'Forum mail goes out', 'oforum' ), __( 'WordPress has taken every mail that the forum gave it.', 'oforum' ) );
		}

		/* translators: %s: a number. */
		$description = _n(
			'WordPress could not mail %s notification. Check the site’s mail set-up, then send it again.',
			'WordPress could not mail %s notifications. Check the site’s mail set-up, then send them again.',
			$count,
			'oforum'
		);

		return self::bad( __( 'Forum mail is failing', 'oforum' ), sprintf( $description, number_format_i18n( $count ) ), repairable: true );
	}

	/** @return Verdict */
	private function index(): array {
		if ( $this->tasks->count( 'rebuild' ) ) {
			$description = __( 'This goes on in the background, and the forum stays open.', 'oforum' );

			return self::bad( __( 'The forum’s index is being rebuilt', 'oforum' ), $description, repairable: false );
		}
		if ( $this->index->is_stale() ) {
			$description = __( 'Posts were changed behind WordPress’s back, so lists, counts or search are wrong. Rebuild the index from the forum’s Dashboard, or with wp oforum rebuild.', 'oforum' );

			return self::bad( __( 'The forum’s index is out of date', 'oforum' ), $description, repairable: true );
		}

		$description = __( 'The totals of its lists, counts and search match those of its posts.', 'oforum' );

		return self::good( __( 'The forum’s index is up to date', 'oforum' ), $description );
	}

	/** @return Verdict */
	private static function good( string $label, string $description ): array {
		return array( 'ok' => true ) + compact( 'label', 'description' ) + array( 'repairable' => false );
	}

	/** @return Verdict */
	private static function bad( string $label, string $description, bool $repairable ): array {
		return array( 'ok' => false ) + compact( 'label', 'description', 'repairable' );
	}
}
