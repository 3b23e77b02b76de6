<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Demo\DemoSet;
use OMobile\Outbound\Vault;
use OMobile\Runtime\Time;
use OMobile\Tables\WebhookDeliveriesTable;
use OMobile\Tables\WebhooksTable;

/**
 * It is switched off, and its host is of a domain that is reserved never to exist. Its one delivery is made up.
 *
 * @internal
 */
final class DemoWebhook {
	public function __construct( private WebhooksTable $webhooks, private WebhookDeliveriesTable $deliveries, private Events $events ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'webhooks' => 'omobile_webhooks' ),
			seed: fn() => $this->seed(),
			clear: fn() => $this->clear(),
		);

		return $sets;
	}

	private function seed(): void {
		$webhook = array(
			'url'     => 'https://demo.invalid/new-crashes',
			'events'  => 'crash.new',
			'secret'  => Vault::seal( Webhooks::new_secret() ),
			'active'  => false,
			'is_demo' => true,
		);
		$outcome = array(
			'status'          => 'delivered',
			'attempts'        => 1,
			'response_status' => 200,
			'duration_ms'     => 140,
			'attempted_at'    => Time::sql(),
			'is_demo'         => true,
		);

		// A delivery that starts as failed is not queued.
		$id = $this->events->queue( $this->webhooks->insert( $webhook ), 'webhook.test', array( 'demo' => true ), 'failed' );
		$this->deliveries->update( $outcome, compact( 'id' ) );
	}

	private function clear(): void {
		$this->deliveries->delete( array( 'is_demo' => true ) );

		foreach ( array_column( $this->webhooks->all( array( 'is_demo' => true ) ), 'id' ) as $id ) {
			// Someone may have sent it a test.
			$this->deliveries->delete( array( 'webhook_id' => $id ) );
			$this->webhooks->delete( compact( 'id' ) );
		}
	}
}
