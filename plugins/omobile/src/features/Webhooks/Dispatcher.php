<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Outbound\Backoff;
use OMobile\Outbound\Client;
use OMobile\Outbound\Request;
use OMobile\Outbound\Response;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Settings;

/**
 * Delivers each event at least once. A receiver tells repeats by the delivery id.
 *
 * @internal
 * @phpstan-import-type WebhookDeliveryShape from \OMobile\Runtime\Shapes
 */
final class Dispatcher {
	private const ATTEMPTS            = 8;
	private const AT_ONCE_PER_WEBHOOK = 5;

	public function __construct(
		private DeliveryStore $deliveries,
		private WebhookStore $webhooks,
		private Target $target,
		private Client $client,
		private Settings $settings,
		private Hold $hold
	) {}

	public function run( Deadline $deadline ): void {
		if ( $this->hold->is_on() ) {
			return;
		}

		// A receiver that does not answer sits out the run, or its timeouts would hold up the others.
		$silent = array();
		do {
			$claimed = $this->deliveries->claim( self::AT_ONCE_PER_WEBHOOK, $silent );
			array_push( $silent, ...$this->attempt( $claimed ) );
		} while ( $claimed && ! $deadline->passed() );
	}

	public function prune( Deadline $deadline ): void {
		do {
			$more = $this->deliveries->prune( time() - DAY_IN_SECONDS * $this->settings->get( 'omobile_webhook_log_days' ) );
		} while ( $more && ! $deadline->passed() );
	}

	/**
	 * @param list<WebhookDeliveryShape> $deliveries
	 * @return list<int> The webhooks that gave no answer.
	 */
	public function attempt( array $deliveries ): array {
		$this->hold->refuse_if_on();

		$silent   = array();
		$requests = array();
		foreach ( $deliveries as $key => $delivery ) {
			try {
				$requests[ $key ] = $this->request( $delivery );
			} catch ( Failure $failure ) {
				$this->record( $delivery, Response::not_sent( $failure->getMessage() ) );
			}
		}

		foreach ( $this->client->post_all( $requests ) as $responses ) {
			foreach ( $responses as $key => $response ) {
				$this->record( $deliveries[ $key ], $response );
				if ( ! $response->status ) {
					$silent[] = $deliveries[ $key ]['webhook_id'];
				}
			}
		}

		return $silent;
	}

	/** @param WebhookDeliveryShape $delivery */
	private function request( array $delivery ): Request {
		$webhook   = $this->webhooks->destination( $delivery['webhook_id'] ) ?? throw Webhooks::not_found();
		$secret    = $webhook['secret'] ?? throw new Failure( 'omobile_webhook_secret_unreadable', __( 'The secret can no longer be decrypted, because the site’s salts have changed. Replace it.', 'omobile' ) );
		$addresses = $this->target->addresses( $webhook['url'] );
		if ( ! $addresses ) {
			throw new Failure( 'omobile_webhook_unreachable', Client::obstacle( $webhook['url'] ) ?? __( 'The URL’s host name could not be found. Check its spelling.', 'omobile' ) );
		}

		$headers = array(
			'X-OMobile-Event'     => $delivery['event'],
			'X-OMobile-Delivery'  => $delivery['delivery_id'],
			'X-OMobile-Signature' => 'sha256=' . hash_hmac( 'sha256', $delivery['payload'], $secret ),
		);

		return new Request( $webhook['url'], $delivery['payload'], $headers, $addresses );
	}

	/** @param WebhookDeliveryShape $delivery */
	private function record( array $delivery, Response $response ): void {
		$attempt = $delivery['attempts'] + 1;
		$class   = intdiv( $response->status, 100 );
		if ( 3 === $class ) {
			$response->error = __( 'The receiver answered with a redirect, which is not followed. Enter the final URL.', 'omobile' );
		}

		// A test or a resend of what had ended is tried once.
		$status = match (true) {
			2 === $class => 'delivered',
			'pending' === $delivery['status'] && $attempt < self::ATTEMPTS => 'pending',
			default => 'failed',
		};

		$this->deliveries->record( $delivery['id'], $status, $response, max( $response->retry_after ?? 0, Backoff::seconds( $attempt, MINUTE_IN_SECONDS, 3 ) ) );
	}
}
