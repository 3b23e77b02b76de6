<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Outbound\Client;
use OMobile\Outbound\Request;
use OMobile\Outbound\Response;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Queue\Queues;
use OMobile\Tables\WebhookDeliveriesTable;

/**
 * Delivers each event at least once. A receiver tells repeats by the delivery id.
 *
 * @internal
 * @phpstan-import-type Conditions from \OMobile\Runtime\Tables\Clause
 * @phpstan-import-type WebhookDeliveryShape from \OMobile\Runtime\Shapes
 */
final class Dispatcher {
	private const AT_ONCE_PER_WEBHOOK = 5;

	public function __construct(
		private Deliveries $deliveries,
		private WebhookStore $webhooks,
		private Target $target,
		private Client $client,
		private Queues $queues,
		private Hold $hold
	) {}

	public function run( Deadline $deadline ): void {
		if ( $this->hold->is_on() ) {
			return;
		}

		$queue = $this->queues->get( 'webhooks' );
		$queue->recover();

		// A receiver that does not answer sits out the run, or its timeouts would hold up the others.
		$silent = array();
		do {
			$due   = $this->due_ids( $silent );
			$lease = $due ? $queue->claim( array( 'id' => $due ) ) : null;
			if ( $lease ) {
				$rows = array_map( array( WebhookDeliveriesTable::class, 'from_row' ), $queue->rows( $lease ) );
				array_push( $silent, ...$this->attempt( array_map( array( Deliveries::class, 'shape' ), $rows ), $lease ) );
			}
		} while ( $due && ! $deadline->passed() );
	}

	/**
	 * Tries it once, now. A failure leaves its place in the queue, if it has one, as it is.
	 *
	 * @param WebhookDeliveryShape $delivery
	 */
	public function send_now( array $delivery ): void {
		$this->attempt( array( $delivery ), null );
	}

	/**
	 * Every webhook gets its own share.
	 *
	 * @param list<int> $except Webhooks to leave out.
	 * @return list<string>
	 */
	private function due_ids( array $except ): array {
		$rows = array();
		foreach ( array_diff_key( $this->webhooks->switches(), array_flip( $except ) ) as $webhook_id => $is_active ) {
			if ( $is_active ) {
				array_push( $rows, ...$this->queues->get( 'webhooks' )->due( self::AT_ONCE_PER_WEBHOOK, compact( 'webhook_id' ), 'id' ) );
			} else {
				$this->deliveries->park( $webhook_id );
			}
		}

		return array_column( $rows, 'id' );
	}

	/**
	 * @param list<WebhookDeliveryShape> $deliveries
	 * @param Conditions|null            $lease
	 * @return list<int> The webhooks that gave no answer.
	 */
	private function attempt( array $deliveries, ?array $lease ): array {
		$this->hold->refuse_if_on();

		$silent   = array();
		$requests = array();
		foreach ( $deliveries as $key => $delivery ) {
			try {
				$requests[ $key ] = $this->request( $delivery );
			} catch ( Failure $failure ) {
				$this->record( $delivery, Response::not_sent( $failure->getMessage() ), $lease );
			}
		}

		foreach ( $this->client->post_all( $requests ) as $responses ) {
			foreach ( $responses as $key => $response ) {
				$this->record( $deliveries[ $key ], $response, $lease );
				if ( ! $response->status ) {
					$silent[] = $deliveries[ $key ]['webhook_id'];
				}
			}
		}

		return $silent;
	}

	/** @param WebhookDeliveryShape $delivery */
	private function request( array $delivery ): Request {
		$webhook = $this->webhooks->destination( $delivery['webhook_id'] ) ?? throw Webhooks::not_found();
		if ( null === $webhook['secret'] ) {
			$message = __( 'The secret can no longer be decrypted, because the site’s salts have changed. Replace it.', 'omobile' );

			throw new Failure( 'omobile_webhook_secret_unreadable', $message );
		}

		$addresses = $this->target->addresses( $webhook['url'] );
		if ( ! $addresses ) {
			$cause = Client::obstacle( $webhook['url'] ) ?? __( 'The URL’s host name could not be found. Check its spelling.', 'omobile' );

			throw new Failure( 'omobile_webhook_unreachable', $cause );
		}

		$headers = array(
			'X-OMobile-Event'     => $delivery['event'],
			'X-OMobile-Delivery'  => $delivery['delivery_id'],
			'X-OMobile-Signature' => 'sha256=' . hash_hmac( 'sha256', $delivery['payload'], $webhook['secret'] ),
		);

		return new Request( $webhook['url'], $delivery['payload'], $headers, $addresses );
	}

	/**
	 * @param WebhookDeliveryShape $delivery
	 * @param Conditions|null      $lease
	 */
	private function record( array $delivery, Response $response, ?array $lease ): void {
		$queue    = $this->queues->get( 'webhooks' );
		$this_row = array( 'id' => $delivery['id'] );
		$class    = intdiv( $response->status, 100 );

		if ( 2 === $class ) {
			// The log first: a pending row that has left the queue would be queued again.
			$this->deliveries->record( $delivery, 'delivered', $response );
			$queue->finish( $this_row );
			return;
		}
		if ( 3 === $class ) {
			$response->error = __( 'The receiver answered with a redirect, which is not followed. Enter the final URL.', 'omobile' );
		}

		$cause   = '' === $response->error ? "HTTP {$response->status}" : $response->error;
		$goes_on = $lease ? $queue->fail( $this_row + $lease, $cause, $response->retry_after ?? 0 ) : 'pending' === $delivery['status'];
		$this->deliveries->record( $delivery, $goes_on ? 'pending' : 'failed', $response );
	}
}
