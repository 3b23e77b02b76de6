<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Diagnostics\DiagnosticStore;

/**
 * @internal
 * @phpstan-import-type QueueDepthShape from \OMobile\Runtime\Shapes
 */
final class PushDepths {
	/**
	 * @param list<QueueDepthShape> $queues
	 * @return list<QueueDepthShape>
	 */
	public static function add_to( array $queues ): array {
		global $wpdb;

		$queues[] = DiagnosticStore::queue_depth(
			'pushes',
			__( 'Pushes not yet started', 'omobile' ),
			$wpdb->omobile_push_queue,
			due_at: 'scheduled_at',
			waiting: "status = 'queued'"
		);
		$queues[] = DiagnosticStore::queue_depth(
			'push_messages',
			__( 'Push messages', 'omobile' ),
			$wpdb->omobile_push_deliveries,
			due_at: 'due_at',
			waiting: "status = 'pending'"
		);

		return $queues;
	}
}
