<?php

declare( strict_types=1 );

namespace OMobile\Push\Dispatch;

use OMobile\Access\InstallId;
use OMobile\Audit\Change;
use OMobile\Devices\DeviceFacts;
use OMobile\Push\Queue\Draft;
use OMobile\Push\Queue\RecipientStore;
use OMobile\PushDrivers\Envelope;
use OMobile\PushDrivers\Lanes;
use OMobile\PushDrivers\Message;
use OMobile\PushDrivers\Outcome;
use OMobile\PushDrivers\Providers\Drivers;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Failure;

/**
 * One message to one device while the owner waits, also through a paused driver.
 *
 * @internal
 * @phpstan-import-type Recipient from RecipientStore
 * @phpstan-import-type SendTestPushInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SendTestPushOutput from \OMobile\Runtime\Shapes
 */
final class TestSend {
	public function __construct(
		private Draft $draft,
		private RecipientStore $recipients,
		private Lanes $lanes,
		private Hold $hold,
	) {}

	/**
	 * @param SendTestPushInput $input
	 * @return SendTestPushOutput
	 */
	public function send( array $input ): array {
		$this->hold->refuse_if_on();

		$message = new Message( $this->draft->check( $input + array( 'variants' => array() ) ), 0 );
		$device  = isset( $input['push_token'] ) && ! isset( $input['install_id'] )
			? $this->unregistered( $input['push_token'] )
			: $this->registered( $input['install_id'] ?? '' );

		$envelope = new Envelope( $device['id'], $device['token'], $device['environment'], $message );

		$lane = $this->lanes->open( $device['driver'] );
		do {
			// Run to its end, so that the lane learns from the answer. It renews a stale token only once.
			$outcome = iterator_to_array( $lane->send( array( $envelope ) ), false )[0][0];
		} while ( $outcome->is( Outcome::STALE ) );

		if ( $outcome->is( Outcome::DEAD ) ) {
			$this->recipients->forget_token( $device['id'], $outcome->dead_since ?? time() );
		}
		Change::did( 'push', 'tested', $device['install_id'], null, $message->text );

		return array(
			'sent'        => $outcome->is( Outcome::SENT ),
			'driver'      => $device['driver'],
			'reason'      => $outcome->reason,
			'explanation' => $outcome->explain(),
		);
	}

	/** @return Recipient */
	private function registered( string $install_id ): array {
		return $this->recipients->page( array( 'install_id' => InstallId::from_field( $install_id ) ), 0, 1 )[0]
			?? throw Failure::invalid(
				'install_id',
				__(
					'This device cannot get a push: it is unknown, inactive or a demo, or has no push token. Have the app register its token first.',
					'omobile'
				)
			);
	}

	/** @return Recipient */
	private function unregistered( string $pasted ): array {
		// A token that is copied from a log often brings its quotes along.
		$token = (string) DeviceFacts::push_token( trim( $pasted, '"\'' ) );

		return array(
			'id'          => 0,
			'user_id'     => 0,
			'install_id'  => '',
			'token'       => $token,
			'driver'      => Drivers::for_token( $token ) ?? throw Failure::invalid(
				'push_token',
				__( 'push_token does not look like a token of Expo, FCM or APNs. Paste all of it.', 'omobile' )
			),
			'environment' => '',
		);
	}
}
