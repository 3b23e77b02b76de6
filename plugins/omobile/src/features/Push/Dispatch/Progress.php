<?php

declare( strict_types=1 );

namespace OMobile\Push\Dispatch;

use OMobile\Push\Queue\DeliveryStore;
use OMobile\Push\Queue\PushStore;
use OMobile\Push\Queue\RecipientStore;
use OMobile\Push\Queue\Results;
use OMobile\Push\Queue\Split;
use OMobile\Runtime\Deadline;

/**
 * Takes pushes from due to finished. Each step can be repeated, and run by several processes at once.
 *
 * @internal
 * @phpstan-import-type PushShape from \OMobile\Runtime\Shapes
 */
final class Progress {
	private const PUSHES_A_STEP  = 100;
	private const DEVICES_A_STEP = 2000;

	public function __construct( private PushStore $pushes, private DeliveryStore $deliveries, private RecipientStore $recipients, private Results $results ) {}

	/** Gives the next recipients of each due push their deliveries, and says whether there was such a push. */
	public function list_recipients( Deadline $deadline ): bool {
		$cursors = $this->pushes->unlisted( self::PUSHES_A_STEP );

		foreach ( $this->pushes->find( array_keys( $cursors ) ) as $id => $push ) {
			// A push that was cancelled or replaced a moment ago cannot start.
			if ( $deadline->passed() || ( 'queued' === $push['status'] && ! $this->pushes->change_status( $id, 'queued', 'sending' ) ) ) {
				continue;
			}
			$is_live  = in_array( $push['status'], array( 'queued', 'sending' ), true );
			$devices  = $is_live ? $this->recipients->page( $push['audience'], $cursors[ $id ], self::DEVICES_A_STEP ) : array();
			$campaign = '' === $push['campaign_name'] ? "#{$id}" : $push['campaign_name'];
			$weights  = array_column( $push['variants'], 'weight' );

			$this->deliveries->add(
				$id,
				! isset( $push['audience']['user_ids'] ) && ! isset( $push['audience']['install_id'] ),
				array_map(
					static fn( array $device ): array => array(
						'device_id' => $device['id'],
						'driver'    => $device['driver'],
						'variant'   => Split::variant( $campaign, $device['install_id'], $weights ),
					),
					$devices
				)
			);
			$this->pushes->mark_listed_up_to( $id, $cursors[ $id ], $devices[ self::DEVICES_A_STEP - 1 ]['id'] ?? null );
		}

		return (bool) $cursors;
	}

	/** Ends the messages that will never be sent, also where their driver is paused. */
	public function clear_abandoned( Deadline $deadline ): void {
		$this->deliveries->give_up_on_dead_senders();

		foreach ( $this->pushes->abandoned( time() - Batch::EXPIRY_SECONDS ) as $id => $status ) {
			do {
				$more = 'cancelled' === $status
					? $this->deliveries->drop_pending( $id, 'cancelled', '' )
					: $this->deliveries->drop_pending( $id, 'failed', 'Expired' );
			} while ( $more && ! $deadline->passed() );
		}
	}

	public function finish_drained(): void {
		foreach ( $this->pushes->find( $this->pushes->drained() ) as $id => $queued ) {
			$push   = $this->results->add_to( $queued );
			$status = self::final_status( $push );

			if ( $this->pushes->finish( $id, $push['status'], $status ) ) {
				do_action( 'omobile_push_dispatched', $id, self::summary( $push, $status ) );
			}
		}
	}

	/** For a push of which Expo's receipts have failed some messages. */
	public function revise( int $id ): void {
		foreach ( $this->pushes->find( array( $id ) ) as $queued ) {
			if ( $queued['finished_at'] ) {
				$push = $this->results->add_to( $queued );
				$this->pushes->change_status( $id, $push['status'], self::final_status( $push ) );

				/**
				 * Fires when more messages of a finished push turn out to have failed.
				 *
				 * @internal
				 */
				do_action( 'omobile_push_revised', $id, self::summary( $push, self::final_status( $push ) ) );
			}
		}
	}

	/** @param PushShape $push */
	private static function final_status( array $push ): string {
		return match ( true ) {
			'cancelled' === $push['status'] => 'cancelled',
			! $push['results']['recipients'] => 'no_recipients',
			// Its plugin has taken every recipient out.
			$push['results']['cancelled'] === $push['results']['recipients'] => 'cancelled',
			default => $push['results']['sent'] || $push['results']['pending'] ? 'sent' : 'failed',
		};
	}

	/**
	 * @param PushShape $push
	 * @return array<string, mixed>
	 */
	private static function summary( array $push, string $status ): array {
		return array(
			'status'        => $status,
			'title'         => $push['title'],
			'campaign_name' => $push['campaign_name'],
		) + $push['results'];
	}
}
