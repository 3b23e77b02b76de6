<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Diagnostics\DiagnosticStore;

/**
 * @internal
 * @phpstan-import-type QueueDepthShape from \OMobile\Runtime\Shapes
 */
final class WebhookDepth {
	/**
	 * @param list<QueueDepthShape> $queues
	 * @return list<QueueDepthShape>
	 */
	public static function add_to( array $queues ): array {
		global $wpdb;

		$queues[] = DiagnosticStore::queue_depth(
			'webhooks',
			__( 'Webhook deliveries', 'omobile' ),
			$wpdb->omobile_webhook_deliveries,
			due_at: 'due_at',
			waiting: "status = 'pending' AND webhook_id IN (SELECT id FROM {$wpdb->omobile_webhooks} WHERE active = 1)"
		);

		return $queues;
	}
}
