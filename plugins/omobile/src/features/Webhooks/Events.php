<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Outbound\Json;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Jobs;
use OMobile\Runtime\Time;

/**
 * The events on offer, and their way into the queue.
 *
 * @internal
 */
final class Events {
	public function __construct( private WebhookStore $webhooks, private Deliveries $deliveries ) {}

	/** @return array<string, string> Labels by name. */
	public static function offered(): array {
		$own = array(
			'crash.new'         => __( 'A crash is reported for the first time', 'omobile' ),
			'push.sent'         => __( 'A push has gone out', 'omobile' ),
			'push.failed'       => __( 'A push failed for some or all devices', 'omobile' ),
			'flag.updated'      => __( 'A feature flag changes', 'omobile' ),
			'device.registered' => __( 'A device registers for the first time', 'omobile' ),
		);

		$events = (array) apply_filters( 'omobile_webhook_events', $own );

		$is_valid = static fn( mixed $label, mixed $name ): bool => is_string( $label ) && preg_match( '/^[a-z][\w.-]{0,99}$/iD', (string) $name );

		return array_filter( $events, $is_valid, ARRAY_FILTER_USE_BOTH );
	}

	/** Queues the event for each webhook that wants it. */
	public function emit( string $event, mixed $data = array() ): void {
		try {
			foreach ( $this->webhooks->wanting( $event ) as $webhook_id ) {
				$this->queue( $webhook_id, $event, $data, 'pending' );
				Jobs::prompt( 'omobile_dispatch_webhooks' );
			}
		} catch ( Failure $logged ) {
			// The database has logged it, and what caused the event has already succeeded.
			return;
		}
	}

	/** @param 'pending'|'failed' $status The dispatcher takes only the first. */
	public function queue( int $webhook_id, string $event, mixed $data, string $status ): int {
		// wp_generate_uuid4() draws on mt_rand() before WordPress 7.0, and repeats itself on a busy site.
		$id      = (string) preg_replace( '/^(.{8})(.{4}).(.{3}).(.{3})/', '$1-$2-4$3-8$4-', bin2hex( random_bytes( 16 ) ) );
		$payload = Json::encode(
			array(
				'id'        => $id,
				'event'     => $event,
				'timestamp' => Time::iso( Time::sql() ),
				'data'      => array() === $data ? (object) $data : $data,
			)
		);

		return $this->deliveries->add( $webhook_id, $id, $event, $payload, $status );
	}
}
