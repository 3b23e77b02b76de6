<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Access\Viewer;
use OForum\PageCache\StalePages;
use OForum\Runtime\Deadline;
use OForum\Runtime\Failure;
use OForum\Runtime\Queue\Tasks;
use OForum\Runtime\Settings;

/**
 * Holds the public copies to one rule: an upload has a copy while guests see its post, and that post shows it.
 * Withdrawing never waits. Publishing may, since WordPress serves the upload meanwhile.
 *
 * @internal
 */
final class Publisher {
	/** The rooms whose threads guests saw when the copies were last checked. */
	public const ROOMS = 'oforum_public_rooms';

	/** By then a request that was publishing under the old rule has ended. */
	private const SECOND_LOOK_SECONDS = 60;

	public function __construct(
		private UploadStore $store,
		private Uploads $uploads,
		private PublicCopies $copies,
		private StalePages $stale,
		private Tasks $tasks,
		private Settings $settings,
	) {}

	/** @param list<int> $post_ids A thread stands for its replies too. */
	public function review_posts( array $post_ids ): void {
		$keys = $this->store->keys_under( $post_ids );
		if ( ! $keys ) {
			return;
		}
		$this->review_rooms();

		$deadline    = new Deadline( Progress::STEP_SECONDS );
		$is_complete = true;
		foreach ( $this->store->each_as_seen_by( $this->guest(), $keys ) as list( $upload, $is_seen ) ) {
			$can_wait    = $is_seen && $deadline->passed();
			$is_complete = ! $can_wait && ! $this->try_to_settle( $upload, $is_seen ) && $is_complete;
		}
		if ( ! $is_complete ) {
			$this->copies->review_all_later();
		}
	}

	/** Asks the visibility rule itself, so it does not matter what has changed the answer. */
	public function review_rooms(): void {
		$guest  = $this->guest();
		$before = self::known_rooms();
		$now    = $guest->shared_room_ids();
		$closed = array_diff( $before, $now );
		$opened = array_diff( $now, $before );

		if ( $closed && $this->copies->can_exist() ) {
			// It also finishes the work if this request is killed.
			$this->tasks->schedule( 'review_uploads', 1, self::SECOND_LOOK_SECONDS );
			$this->stale->add_all();
			foreach ( $this->store->each_hidden_from( $guest ) as $upload ) {
				$this->try_to_settle( $upload, false );
			}
		}
		if ( $opened ) {
			$this->copies->review_all_later();
		}
		if ( $closed || $opened ) {
			update_option( self::ROOMS, implode( ',', $now ), true );
		}
	}

	/** The task that looks at every upload, and at the disk. It mends what a failure, a restored backup or a change by SQL has left. */
	public function review_all( int $unused, int $progress ): ?int {
		$this->review_rooms();

		$deadline = new Deadline( Progress::STEP_SECONDS );
		$failure  = null;
		foreach ( $this->store->each_as_seen_by( $this->guest(), null, Progress::key( $progress ) ) as list( $upload, $is_seen ) ) {
			$is_late = $deadline->passed();
			if ( $is_late && ! $failure ) {
				return Progress::at( $upload );
			}
			// A step that fails is repeated from its start. So after a failure this one goes on, for the copies that are to go.
			if ( ! $is_late || ! $is_seen ) {
				$failure = $this->try_to_settle( $upload, $is_seen ) ?? $failure;
			}
		}

		return $failure ? throw $failure : null;
	}

	/** @return list<int> */
	public static function known_rooms(): array {
		return array_values( array_filter( wp_parse_id_list( (string) get_option( self::ROOMS ) ) ) );
	}

	/** Returns what went wrong, so that one upload holds up no other. */
	private function try_to_settle( Upload $upload, bool $is_seen ): ?Failure {
		try {
			if ( ! $is_seen ) {
				$this->copies->withdraw( $upload );
			} elseif ( ! $this->copies->has( $upload ) ) {
				$this->publish( $upload );
			}

			return null;
		} catch ( Failure $failure ) {
			// Another try would not bring its bytes back.
			return Uploads::DAMAGED === $failure->error_code ? null : $failure;
		}
	}

	private function publish( Upload $upload ): void {
		$this->copies->publish( $upload, $this->uploads->read( $upload ) );

		// Another request may have hidden or deleted the post while the copy was written.
		foreach ( $this->store->each_as_seen_by( $this->guest(), array( $upload->key ) ) as list( , $is_seen ) ) {
			if ( $is_seen ) {
				return;
			}
		}
		$this->copies->withdraw( $upload );
	}

	private function guest(): Viewer {
		$guest = Viewer::of( 0 );
		// A network shows nothing of a site that it has archived or suspended.
		$site      = is_multisite() ? get_site() : null;
		$is_closed = $site && ( $site->archived || $site->spam || $site->deleted );
		if ( $is_closed || ! $this->settings->get( 'of_public_copies' ) ) {
			$guest->rooms = array();
		}

		return $guest;
	}
}
