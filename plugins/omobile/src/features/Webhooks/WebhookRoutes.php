<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Access\Authentication;
use OMobile\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type CreateWebhookInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type CreateWebhookOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListWebhookDeliveriesInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListWebhookEventsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ReplaceWebhookSecretInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type UpdateWebhookInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type WebhookDeliveryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type WebhookShape from \OMobile\Runtime\Shapes
 */
final class WebhookRoutes {
	public function __construct(
		private Webhooks $webhooks,
		private WebhookStore $store,
		private Deliveries $deliveries,
		private Authentication $authentication
	) {}

	/** @return ListWebhookEventsOutput */
	public function events(): array {
		$events = Events::offered();

		return array_map( static fn( string $name, string $label): array => compact( 'name', 'label' ), array_keys( $events ), $events );
	}

	/** @return list<WebhookShape> */
	public function index(): array {
		$webhooks = array_values( $this->store->all() );

		return $this->authentication->is_read_key() ? array_map( array( UrlSecrets::class, 'hide_in_webhook' ), $webhooks ) : $webhooks;
	}

	/**
	 * @param CreateWebhookInput $input
	 * @return CreateWebhookOutput
	 */
	public function create( array $input ): array {
		$input['secret'] ??= Webhooks::new_secret();

		return $this->webhooks->save( null, $input ) + array( 'secret' => $input['secret'] );
	}

	/**
	 * @param UpdateWebhookInput $input
	 * @return WebhookShape
	 */
	public function update( array $input ): array {
		$id = $input['id'];
		unset( $input['id'] );

		return $this->webhooks->save( $id, $input );
	}

	/**
	 * @param ReplaceWebhookSecretInput $input
	 * @return CreateWebhookOutput
	 */
	public function replace_secret( array $input ): array {
		$secret = array( 'secret' => $input['secret'] ?? Webhooks::new_secret() );

		return $this->webhooks->save( $input['id'], $secret ) + $secret;
	}

	/**
	 * @param ListWebhookDeliveriesInput $input
	 * @return Reply<list<WebhookDeliveryShape>>
	 */
	public function deliveries( array $input ): Reply {
		$filters = wp_array_slice_assoc( $input, array( 'webhook_id', 'status' ) );

		list($items, $total) = $this->deliveries->page( $input['page'], $input['per_page'], $filters );
		if ( $this->authentication->is_read_key() ) {
			$items = array_map( array( UrlSecrets::class, 'hide_in_delivery' ), $items );
		}

		return Reply::page( $items, $total, $input['per_page'] );
	}
}
