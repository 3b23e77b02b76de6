<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Diagnostics\DiagnosticStore;

/**
 * @internal
 * @phpstan-import-type QueueDepthShape from \OMobile\Runtime\Shapes
 */
final class AccountMailDepth {
	/**
	 * @param list<QueueDepthShape> $queues
	 * @return list<QueueDepthShape>
	 */
	public static function add_to( array $queues ): array {
		global $wpdb;

		$queues[] = DiagnosticStore::queue_depth(
			'mail',
			__( 'Account mail', 'omobile' ),
			$wpdb->omobile_account_mail,
			due_at: 'created_at',
			waiting: '1 = 1'
		);

		return $queues;
	}
}
