<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Runtime\Copies\Hold;
use OForum\Runtime\Deadline;
use OForum\Runtime\Jobs;
use OForum\Runtime\Services;

/**
 * Sends what is due, one mail at a time. Any number of workers can run, and a killed one repeats at most the mail in its hand.
 *
 * @internal
 */
final class MailQueue {
	private const BATCH        = 50;
	private const DIGEST_ITEMS = 50;
	/** Longer than the five minutes for which PHPMailer waits on a server. */
	private const CLAIM_SECONDS = 360;
	/** The wait after each failure. Together they outlast a day's outage. */
	private const RETRY_MINUTES = array( 5, 20, 90, 360, 1200 );

	public function __construct(
		private MailStore $store,
		private MailingLists $lists,
		private Letters $letters,
		private Mailer $mailer,
		private Hold $hold
	) {}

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

		do {
			$batch = $this->store->due( self::BATCH );
			foreach ( $batch as $due ) {
				$claim = $this->store->claim( $due, time() + self::CLAIM_SECONDS );
				if ( $claim ) {
					++$tally[ $this->deliver( $claim ) ];
				}
				if ( $deadline->passed() ) {
					return $tally;
				}
			}
		} while ( $batch );

		return $tally;
	}

	/** @return 'sent'|'dropped'|'failed' */
	private function deliver( Claim $claim ): string {
		// A role may have been taken away, or a room closed, since the last mail of this run.
		Jobs::free_memory();
		Services::get( RoomStore::class )->forget();

		$user   = get_userdata( $claim->user_id );
		$viewer = Viewer::of( $claim->user_id );
		$counts = $user && is_email( $user->user_email ) ? $this->store->lists( $claim, $viewer ) : array();
		$counts = array_filter( $counts, fn( string $list ): bool => $this->lists->is_wanted( $claim->user_id, $list ), ARRAY_FILTER_USE_KEY );
		$items  = $counts ? $this->store->items( $claim, $viewer, array_keys( $counts ), self::DIGEST_ITEMS ) : array();

		if ( ! $user || ! $items ) {
			$this->store->settle( $claim, 'dropped' );

			return 'dropped';
		}
		if ( $this->mailer->send( $user->user_email, $this->letters->write( $user, $claim, $items, array_sum( $counts ) ) ) ) {
			$this->store->settle( $claim, 'sent' );

			return 'sent';
		}
		$minutes = self::RETRY_MINUTES[ $claim->attempt - 1 ] ?? null;
		$this->store->settle( $claim, $minutes ? time() + $minutes * MINUTE_IN_SECONDS : 'given_up' );

		return 'failed';
	}
}
