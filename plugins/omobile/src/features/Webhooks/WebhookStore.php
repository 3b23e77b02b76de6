<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Outbound\Vault;
use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type WebhookShape from \OMobile\Runtime\Shapes
 */
final class WebhookStore {
	/** @return array<int, WebhookShape> By id. */
	public function all(): array {
		global $wpdb;

		$webhooks = array();
		foreach ( Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_webhooks} ORDER BY id", ARRAY_A ) ) as $row ) {
			$webhooks[ (int) $row['id'] ] = array(
				'id'              => (int) $row['id'],
				'url'             => (string) $row['url'],
				'events'          => explode( ' ', $row['events'] ),
				'active'          => (bool) $row['active'],
				'secret_readable' => null !== Vault::open( $row['secret'] ),
				'created_at'      => Time::iso( (string) $row['created_at'] ),
			);
		}

		return $webhooks;
	}

	/** @return list<int> */
	public function wanting( string $event ): array {
		global $wpdb;

		$rows = Db::rows( $wpdb->get_results( "SELECT id, events FROM {$wpdb->omobile_webhooks} WHERE active = 1", ARRAY_A ) );

		return array_map( 'intval', array_column( array_filter( $rows, static fn( array $row): bool => in_array( $event, explode( ' ', $row['events'] ), true ) ), 'id' ) );
	}

	/** @return array{url: string, secret: string|null}|null */
	public function destination( int $id ): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT url, secret FROM {$wpdb->omobile_webhooks} WHERE id = %d", $id ), ARRAY_A ) );

		return $row ? array(
			'url'    => $row['url'],
			'secret' => Vault::open( $row['secret'] ),
		) : null;
	}

	/** @param array{url?: string, events?: list<string>, active?: bool, secret?: string} $fields */
	public function save( ?int $id, array $fields ): int {
		global $wpdb;

		$columns = array( 'updated_at' => Time::sql() );
		foreach ( $fields as $name => $value ) {
			$columns[ $name ] = match (true) {
				is_array( $value ) => implode( ' ', $value ),
				is_bool( $value ) => (int) $value,
				default => 'secret' === $name ? Vault::seal( $value ) : $value,
			};
		}
		Db::changed( $id ? $wpdb->update( $wpdb->omobile_webhooks, $columns, array( 'id' => $id ) ) : $wpdb->insert( $wpdb->omobile_webhooks, $columns + array( 'created_at' => Time::sql() ) ) );

		return $id ?? $wpdb->insert_id;
	}

	public function delete( int $id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->omobile_webhooks, array( 'id' => $id ) ) );
		Db::changed( $wpdb->delete( $wpdb->omobile_webhook_deliveries, array( 'webhook_id' => $id ) ) );
	}
}
