<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Outbound\Response;
use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type WebhookDeliveryShape from \OMobile\Runtime\Shapes
 */
final class DeliveryStore {
	/** After this long a claimed delivery is due again, as its sender must have died. */
	private const LEASE_SECONDS = 120;

	/** @param 'pending'|'failed' $status */
	public function add( int $webhook_id, string $delivery_id, string $event, string $payload, string $status ): int {
		global $wpdb;

		Db::changed( $wpdb->insert( $wpdb->omobile_webhook_deliveries, compact( 'webhook_id', 'delivery_id', 'event', 'payload', 'status' ) + array_fill_keys( array( 'due_at', 'created_at' ), Time::sql() ) ) );

		return $wpdb->insert_id;
	}

	/**
	 * @return WebhookDeliveryShape|null
	 * @phpstan-impure
	 */
	public function find( int $id ): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_webhook_deliveries} WHERE id = %d", $id ), ARRAY_A ) );

		return $row ? self::shape( $row ) : null;
	}

	/** @return array{list<WebhookDeliveryShape>, int} A page and the total. 0 and '' stand for any. */
	public function page( int $webhook_id, string $status, int $page, int $per_page ): array {
		global $wpdb;

		$rows  = Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_webhook_deliveries} WHERE (%d = 0 OR webhook_id = %d) AND (%s = '' OR status = %s) ORDER BY id DESC LIMIT %d OFFSET %d", $webhook_id, $webhook_id, $status, $status, $per_page, ( $page - 1 ) * $per_page ), ARRAY_A ) );
		$total = Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT COUNT(*) FROM {$wpdb->omobile_webhook_deliveries} WHERE (%d = 0 OR webhook_id = %d) AND (%s = '' OR status = %s)", $webhook_id, $webhook_id, $status, $status ) ) );

		return array( array_map( array( self::class, 'shape' ), $rows ), (int) $total );
	}

	/**
	 * Each row goes to one of the processes that ask. Every webhook gets its own share.
	 *
	 * @param list<int> $except Webhooks to leave out.
	 * @return list<WebhookDeliveryShape>
	 */
	public function claim( int $per_webhook, array $except ): array {
		global $wpdb;

		$ids = array();
		foreach ( array_diff( Db::column( $wpdb->get_col( "SELECT id FROM {$wpdb->omobile_webhooks} WHERE active = 1" ) ), $except ) as $webhook_id ) {
			array_push( $ids, ...Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT id FROM {$wpdb->omobile_webhook_deliveries} WHERE status = 'pending' AND due_at <= %s AND webhook_id = %d ORDER BY due_at, id LIMIT %d", Time::sql(), $webhook_id, $per_webhook ) ) ) );
		}
		if ( ! $ids ) {
			return array();
		}

		$claim = bin2hex( random_bytes( 8 ) );
		Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_webhook_deliveries} SET claim = %s, due_at = %s WHERE status = 'pending' AND due_at <= %s AND id IN (" . implode( ',', array_fill( 0, count( $ids ), '%d' ) ) . ')', array_merge( array( $claim, Time::sql( time() + self::LEASE_SECONDS ), Time::sql() ), $ids ) ) ) );

		return array_map( array( self::class, 'shape' ), Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_webhook_deliveries} WHERE claim = %s AND id IN (" . implode( ',', array_fill( 0, count( $ids ), '%d' ) ) . ') ORDER BY id', array_merge( array( $claim ), $ids ) ), ARRAY_A ) ) );
	}

	public function record( int $id, string $status, Response $response, int $wait ): void {
		global $wpdb;

		// A receiver may answer with any bytes, and the database takes only text.
		$text = static fn( string $bytes, int $length): string => $wpdb->strip_invalid_text_for_column( $wpdb->omobile_webhook_deliveries, 'response_body', wp_specialchars_decode( htmlspecialchars( str_replace( "\0", '', substr( $bytes, 0, $length ) ), ENT_NOQUOTES | ENT_IGNORE, 'UTF-8' ) ) );

		Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_webhook_deliveries} SET status = %s, attempts = attempts + 1, due_at = %s, response_status = %d, response_body = %s, error = %s, duration_ms = %d, attempted_at = %s WHERE id = %d", $status, Time::sql( time() + $wait ), $response->status, $text( $response->body, 1000 ), $text( $response->error, 500 ), $response->milliseconds, Time::sql(), $id ) ) );
	}

	/** Says whether any were deleted. */
	public function prune( int $before ): bool {
		global $wpdb;

		return (bool) Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->omobile_webhook_deliveries} WHERE created_at < %s LIMIT 1000", Time::sql( $before ) ) ) );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return WebhookDeliveryShape
	 */
	private static function shape( array $row ): array {
		return array(
			'id'              => (int) $row['id'],
			'delivery_id'     => $row['delivery_id'],
			'webhook_id'      => (int) $row['webhook_id'],
			'event'           => $row['event'],
			'payload'         => $row['payload'],
			'status'          => $row['status'],
			'attempts'        => (int) $row['attempts'],
			'response_status' => (int) $row['response_status'],
			'response_body'   => $row['response_body'],
			'error'           => $row['error'],
			'duration_ms'     => (int) $row['duration_ms'],
			'attempted_at'    => Time::iso( $row['attempted_at'] ),
			'next_attempt_at' => 'pending' === $row['status'] ? Time::iso( $row['due_at'] ) : null,
			'created_at'      => Time::iso( (string) $row['created_at'] ),
		);
	}
}
