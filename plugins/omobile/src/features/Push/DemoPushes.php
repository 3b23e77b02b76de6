<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Demo\DemoSet;
use OMobile\Push\Queue\Draft;
use OMobile\Push\Queue\PushStore;
use OMobile\Runtime\Rest\Input;
use OMobile\Runtime\Time;
use OMobile\Tables\DevicesTable;
use OMobile\Tables\PushDeliveriesTable;
use OMobile\Tables\PushQueueTable;

/**
 * Made-up pushes to the demo's devices. They and their deliveries are written as finished, so nothing is ever sent.
 *
 * @internal
 */
final class DemoPushes {
	public function __construct(
		private PushStore $store,
		private PushQueueTable $pushes,
		private PushDeliveriesTable $deliveries,
		private DevicesTable $devices,
	) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'pushes' => 'omobile_push_queue' ),
			seed: fn() => $this->seed(),
			clear: fn() => $this->clear(),
		);

		return $sets;
	}

	private function seed(): void {
		$devices = $this->devices->all( array( 'is_demo' => true ) );

		foreach ( self::contents() as $days_ago => $content ) {
			$push    = Draft::compose( Input::for_route( 'queuePush', $content ) );
			$sent_at = time() - $days_ago * DAY_IN_SECONDS;
			$push_id = $this->store->add_demo( $push, $sent_at );

			foreach ( $devices as $number => $device ) {
				$recipient = array(
					'push_id'   => $push_id,
					'device_id' => $device['id'],
					'driver'    => 'ios' === $device['platform'] ? 'apns' : 'fcm',
					'variant'   => $number % max( 1, count( $push['variants'] ) ),
				);
				$this->deliveries->insert( $recipient + self::outcome( $number + $days_ago, $sent_at ) );
			}
		}
	}

	private function clear(): void {
		foreach ( array_column( $this->pushes->all( array( 'is_demo' => true ) ), 'id' ) as $id ) {
			$this->deliveries->delete( array( 'push_id' => $id ) );
			$this->pushes->delete( compact( 'id' ) );
		}
	}

	/** @return array{status: string, reason: string, attempts: int, claim: string, due_at: string, attempted_at: string, opened_at: string|null} */
	private static function outcome( int $number, int $sent_at ): array {
		$has_failed = 0 === $number % 13;
		$was_opened = ! $has_failed && 0 === $number % 3;

		return array(
			'status'       => $has_failed ? 'failed' : 'sent',
			'reason'       => $has_failed ? 'Unregistered' : '',
			'attempts'     => 1,
			'claim'        => '',
			'due_at'       => Time::sql( $sent_at ),
			'attempted_at' => Time::sql( $sent_at ),
			'opened_at'    => $was_opened ? Time::sql( $sent_at + $number * MINUTE_IN_SECONDS ) : null,
		);
	}

	/** @return array<int, array<string, mixed>> By how many days ago each was sent. */
	private static function contents(): array {
		return array(
			12 => array(
				'title' => __( 'Demo: version 2.1 is here', 'omobile' ),
				'body'  => __( 'Search is faster, and your cart is kept.', 'omobile' ),
			),
			5  => array(
				'title'         => __( 'Demo: the weekend sale', 'omobile' ),
				'body'          => __( 'Trail shoes are 20% off until Sunday.', 'omobile' ),
				'campaign_name' => 'demo-weekend-sale',
				'variants'      => array(
					array( 'ab_variant' => 'A' ),
					array(
						'ab_variant' => 'B',
						'title'      => __( 'Demo: two days only', 'omobile' ),
					),
				),
			),
			1  => array(
				'title' => __( 'Demo: back in stock', 'omobile' ),
				'body'  => __( 'The rain jacket is back in every size.', 'omobile' ),
			),
		);
	}
}
