<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Languages\Languages;
use OForum\Runtime\Copies\Hold;
use OForum\Runtime\Deadline;
use OForum\Runtime\Jobs;
use OForum\Runtime\MailFailure;
use OForum\Runtime\Queue\Queues;
use OForum\Runtime\Queue\QueueStore;
use Throwable;
use WP_User;

/**
 * Sends what is due, one mail at a time. Any number of workers can run, and a killed one repeats at most the mail in its hand.
 *
 * @internal
 */
final class MailQueue {
	private const BATCH        = 50;
	private const DIGEST_ITEMS = 50;

	private QueueStore $queue;

	public function __construct(
		Queues $queues,
		private MailStore $store,
		private MailingLists $lists,
		private Letters $letters,
		private Mailer $mailer,
		private RoomStore $rooms,
		private Hold $hold,
		private Languages $languages,
	) {
		$this->queue = $queues->get( 'mail' );
	}

	/** @return array{sent: int, dropped: int, failed: int} */
	public function run( Deadline $deadline ): array {
		$tally = array(
			'sent'    => 0,
			'dropped' => 0,
			'failed'  => 0,
		);
		if ( $this->hold->is_on() ) {
			return $tally;
		}

		$this->queue->recover();
		do {
			$batch = $this->queue->due( self::BATCH, array(), 'id, user_id, mail_frequency' );
			foreach ( $batch as $due ) {
				$claim = $this->claim( (int) $due['id'], (int) $due['user_id'], $due['mail_frequency'] );
				if ( $claim ) {
					++$tally[ $this->attempt( $claim ) ];
				}
				if ( $deadline->passed() ) {
					return $tally;
				}
			}
		} while ( $batch );

		return $tally;
	}

	/** Takes one notification, or all of a digest. */
	private function claim( int $id, int $user_id, string $mail_frequency ): ?Claim {
		$rows  = 'immediate' === $mail_frequency ? compact( 'id' ) : compact( 'user_id', 'mail_frequency' );
		$lease = $this->queue->claim( $rows );

		return $lease ? new Claim( $user_id, $mail_frequency, $lease ) : null;
	}

	/** @return 'sent'|'dropped'|'failed' */
	private function attempt( Claim $claim ): string {
		// A role may have been taken away, or a room closed, since the last mail of this run.
		Jobs::free_memory();
		$this->rooms->forget();

		try {
			$user   = get_userdata( $claim->user_id );
			$letter = $user && is_email( $user->user_email ) ? $this->letter( $user, $claim ) : null;
			$cause  = $user && $letter ? MailFailure::of( fn(): bool => $this->mailer->send( $user->user_email, $letter ) ) : null;
		} catch ( Throwable $error ) {
			// One mail that cannot be written, as in a theme's broken template, must not hold up the others.
			Queues::log( 'a mail', $error );
			$this->queue->fail( $claim->lease, $error->getMessage() );

			return 'failed';
		}

		if ( null !== $cause ) {
			$this->queue->fail( $claim->lease, $cause );

			return 'failed';
		}
		$this->queue->finish( $claim->lease, array( 'email_sent' => null !== $letter ) );

		return $letter ? 'sent' : 'dropped';
	}

	/** Null if the member no longer wants, or may no longer see, any of it. */
	private function letter( WP_User $user, Claim $claim ): ?Letter {
		$viewer    = Viewer::of( $user->ID );
		$is_wanted = fn( string $list ): bool => $this->lists->is_wanted( $user->ID, $list );
		$counts    = array_filter( $this->store->lists( $claim, $viewer ), $is_wanted, ARRAY_FILTER_USE_KEY );
		$items     = $counts ? $this->store->items( $claim, $viewer, array_keys( $counts ), self::DIGEST_ITEMS ) : array();
		if ( ! $items ) {
			return null;
		}
		$write = fn(): Letter => $this->letters->write( $user, $claim, $items, array_sum( $counts ) );

		return $this->languages->write_in( Languages::of_member( $user->ID ), $write );
	}
}
