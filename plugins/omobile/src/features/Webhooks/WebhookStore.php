<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Outbound\Vault;
use OMobile\Runtime\Time;
use OMobile\Tables\WebhooksTable;

/**
 * Webhooks as they are stored: the secret encrypted, and the events with spaces between them.
 *
 * @internal
 * @phpstan-import-type WebhookShape from \OMobile\Runtime\Shapes
 */
final class WebhookStore {
	public function __construct( private WebhooksTable $table ) {}

	/** @return array<int, WebhookShape> By id. */
	public function all(): array {
		$webhooks = array();
		foreach ( $this->table->all() as $row ) {
			$webhooks[ $row['id'] ] = array(
				'id'              => $row['id'],
				'url'             => $row['url'],
				'events'          => explode( ' ', $row['events'] ),
				'active'          => $row['active'],
				'secret_readable' => null !== Vault::open( $row['secret'] ),
				'created_at'      => Time::iso( $row['created_at'] ),
			);
		}

		return $webhooks;
	}

	/** @return array<int, bool> Whether each is active, by id. */
	public function switches(): array {
		return array_column( $this->table->all(), 'active', 'id' );
	}

	/** @return list<int> */
	public function wanting( string $event ): array {
		$wants_it = static fn( array $row ): bool => in_array( $event, explode( ' ', $row['events'] ), true );

		return array_column( array_filter( $this->table->all( array( 'active' => true ) ), $wants_it ), 'id' );
	}

	/** @return array{url: string, secret: string|null}|null */
	public function destination( int $id ): ?array {
		$row = $this->table->find( compact( 'id' ) );

		return $row ? array(
			'url'    => $row['url'],
			'secret' => Vault::open( $row['secret'] ),
		) : null;
	}

	/** @param array{url?: string, events?: list<string>, active?: bool, secret?: string} $fields */
	public function save( ?int $id, array $fields ): int {
		if ( isset( $fields['events'] ) ) {
			$fields['events'] = implode( ' ', $fields['events'] );
		}
		if ( isset( $fields['secret'] ) ) {
			$fields['secret'] = Vault::seal( $fields['secret'] );
		}
		if ( ! $id ) {
			return $this->table->insert( $fields );
		}
		// The demo's webhook becomes the owner's once they give it an address.
		$this->table->update( $fields + ( isset( $fields['url'] ) ? array( 'is_demo' => false ) : array() ), compact( 'id' ) );

		return $id;
	}

	public function delete( int $id ): void {
		$this->table->delete( compact( 'id' ) );
	}
}
