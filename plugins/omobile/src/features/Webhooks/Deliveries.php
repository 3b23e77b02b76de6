<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Outbound\Response;
use OMobile\Runtime\Time;
use OMobile\Tables\WebhookDeliveriesTable;

/**
 * The log of deliveries. Its rows are also the queue's.
 *
 * @internal
 * @phpstan-import-type Row from WebhookDeliveriesTable
 * @phpstan-import-type WebhookDeliveryShape from \OMobile\Runtime\Shapes
 */
final class Deliveries {
	/** When the deliveries of a webhook that is switched off are due. */
	private const PARKED = '9999-01-01 00:00:00';

	public function __construct( private WebhookDeliveriesTable $table ) {}

	/** @param 'pending'|'failed' $status Only the first is queued. */
	public function add( int $webhook_id, string $delivery_id, string $event, string $payload, string $status ): int {
		$times = array(
			'due_at'      => Time::sql(),
			'send_due_at' => 'pending' === $status ? Time::sql() : null,
		);

		return $this->table->insert( compact( 'webhook_id', 'delivery_id', 'event', 'payload', 'status' ) + $times );
	}

	/**
	 * @return WebhookDeliveryShape|null
	 * @phpstan-impure
	 */
	public function find( int $id ): ?array {
		$row = $this->table->find( compact( 'id' ) );

		return $row ? self::shape( $row ) : null;
	}

	/**
	 * @param array<string, int|string> $where
	 * @return array{list<WebhookDeliveryShape>, int} A page and the total.
	 */
	public function page( int $page, int $per_page, array $where ): array {
		list( $rows, $total ) = $this->table->page( $page, $per_page, $where );

		return array( array_map( array( self::class, 'shape' ), $rows ), $total );
	}

	/** @param WebhookDeliveryShape $delivery */
	public function record( array $delivery, string $status, Response $response ): void {
		$outcome = array(
			'status'          => $status,
			'attempts'        => $delivery['attempts'] + 1,
			'response_status' => $response->status,
			'response_body'   => self::storable( $response->body, 1000 ),
			'error'           => self::storable( $response->error, 500 ),
			'duration_ms'     => $response->milliseconds,
			'attempted_at'    => Time::sql(),
		);

		$this->table->update( $outcome, array( 'id' => $delivery['id'] ) );
	}

	/** Left due, they would look like a queue that has stalled. */
	public function park( int $webhook_id ): void {
		$this->table->update( array( 'send_due_at' => self::PARKED ), compact( 'webhook_id' ) + array( 'send_due_at <=' => Time::sql() ) );
	}

	public function resume( int $webhook_id ): void {
		$this->table->update( array( 'send_due_at' => Time::sql() ), compact( 'webhook_id' ) + array( 'send_due_at' => self::PARKED ) );
	}

	/** They stay in the log, from where each can be resent. */
	public function mark_discarded(): void {
		$outcome = array(
			'status' => 'failed',
			'error'  => __( 'It waited on a copy of the site, and an administrator discarded it.', 'omobile' ),
		);

		$this->table->update( $outcome, array( 'status' => 'pending' ) );
	}

	public function delete_of( int $webhook_id ): void {
		$this->table->delete( compact( 'webhook_id' ) );
	}

	/**
	 * @param Row $row
	 * @return WebhookDeliveryShape
	 */
	public static function shape( array $row ): array {
		$has_next = 'pending' === $row['status'] && self::PARKED !== $row['send_due_at'];

		return array(
			'id'              => $row['id'],
			'delivery_id'     => $row['delivery_id'],
			'webhook_id'      => $row['webhook_id'],
			'event'           => $row['event'],
			'payload'         => $row['payload'],
			'status'          => $row['status'],
			'attempts'        => $row['attempts'],
			'response_status' => $row['response_status'],
			'response_body'   => $row['response_body'],
			'error'           => $row['error'],
			'duration_ms'     => $row['duration_ms'],
			'attempted_at'    => Time::iso( $row['attempted_at'] ),
			'next_attempt_at' => $has_next ? Time::iso( $row['send_due_at'] ?? $row['due_at'] ) : null,
			'created_at'      => Time::iso( $row['created_at'] ),
		);
	}

	/** A receiver may answer with any bytes, and the database takes only text. */
	private static function storable( string $bytes, int $length ): string {
		global $wpdb;

		$cut     = str_replace( "\0", '', substr( $bytes, 0, $length ) );
		$unicode = wp_specialchars_decode( htmlspecialchars( $cut, ENT_NOQUOTES | ENT_IGNORE, 'UTF-8' ) );
		$text    = $wpdb->strip_invalid_text_for_column( $wpdb->omobile_webhook_deliveries, 'response_body', $unicode );

		return is_string( $text ) ? $text : '';
	}
}
