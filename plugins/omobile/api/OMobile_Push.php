<?php

declare( strict_types=1 );

use OMobile\Push\Queue\Queue;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Services;

/** Push notifications for other plugins. Call it from `init` on. */
final class OMobile_Push {
	/**
	 * Queues a push.
	 *
	 * @param array<string, mixed> $push The fields of `POST /admin/push-queue`. With no audience it goes to everyone.
	 * @return int|WP_Error Its id in the queue.
	 */
	public static function send( array $push ): int|WP_Error {
		try {
			return Services::get( Queue::class )->add_unchecked( $push, 'plugin' );
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		}
	}
}
