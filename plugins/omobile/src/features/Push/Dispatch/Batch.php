<?php

declare( strict_types=1 );

namespace OMobile\Push\Dispatch;

use OMobile\Push\Queue\DeliveryStore;
use OMobile\Push\Queue\PushStore;
use OMobile\Push\Queue\RecipientStore;
use OMobile\PushDrivers\Envelope;
use OMobile\PushDrivers\Lane;
use OMobile\PushDrivers\Message;
use OMobile\PushDrivers\Outcome;

/**
 * Claims no more messages than go out at once, so a process that is killed leaves only those in doubt.
 *
 * @internal
 */
final class Batch {
	public const EXPIRY_SECONDS = 86400;

	public function __construct(
		private DeliveryStore $deliveries,
		private PushStore $pushes,
		private RecipientStore $recipients,
		private Ledger $ledger,
		private SenderCheck $sender_check,
	) {}

	/**
	 * @param list<string> $ids Due deliveries of the lane's driver.
	 * @return list<Outcome>
	 */
	public function send( Lane $lane, array $ids ): array {
		$claim      = bin2hex( random_bytes( 8 ) );
		$deliveries = $this->deliveries->claim( $ids, $claim );
		$pushes     = $this->pushes->find( array_values( array_unique( array_column( $deliveries, 'push_id' ) ) ) );
		// Asked again now: a device may have signed out or changed its token since it was listed.
		$devices = array();
		foreach ( $pushes as $push_id => $push ) {
			$listed              = array_column( wp_list_filter( $deliveries, compact( 'push_id' ) ), 'device_id' );
			$devices[ $push_id ] = $this->recipients->among( $push['audience'], $listed );
		}

		list( $pushes, $wanted ) = $this->sender_check->before_sending( $pushes, $devices );

		$envelopes = array();
		$messages  = array();
		$outcomes  = array();
		$cancelled = array();
		foreach ( $deliveries as $id => $delivery ) {
			$push   = $pushes[ $delivery['push_id'] ] ?? null;
			$device = $devices[ $delivery['push_id'] ][ $delivery['device_id'] ] ?? null;

			if ( ! $push || 'cancelled' === $push['status'] ) {
				$cancelled[] = $id;
			} elseif ( strtotime( $push['scheduled_at'] ) < time() - self::EXPIRY_SECONDS ) {
				$outcomes[ $id ] = new Outcome( Outcome::REFUSED, 'Expired' );
			} elseif ( ! $device ) {
				$outcomes[ $id ] = new Outcome( Outcome::REFUSED, 'DeviceGone' );
			} elseif ( ! isset( $wanted[ $push['id'] ][ $device['id'] ] ) ) {
				$cancelled[] = $id;
			} elseif ( $device['driver'] !== $lane->driver ) {
				$this->deliveries->release( array( $id ), $claim, $device['driver'], '', $delivery['attempts'], 0 );
			} else {
				$variant          = $push['variants'][ $delivery['variant'] ] ?? array();
				$message          = $messages[ $push['id'] ][ $delivery['variant'] ] ??= new Message( $variant + $push, $push['id'] );
				$envelopes[ $id ] = new Envelope( $device['id'], $device['token'], $device['environment'], $message );
			}
		}
		$this->deliveries->end( $cancelled, $claim, 'cancelled', '' );
		$this->ledger->record( $lane->driver, $claim, $deliveries, $outcomes );

		foreach ( $envelopes ? $lane->send( $envelopes ) : array() as $answered ) {
			$this->ledger->record( $lane->driver, $claim, $deliveries, $answered );
			$outcomes += $answered;
		}

		return array_values( $outcomes );
	}
}
