<?php

declare( strict_types=1 );

namespace OMobile\Push\Dispatch;

use OMobile\AuthSessions\AuthSessionStore;
use OMobile\Runtime\Jobs;

/**
 * Lets the plugin that queued a push for users check them, and word it, at the moment of sending.
 *
 * @internal
 * @phpstan-import-type QueuedPushShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type Recipient from \OMobile\Push\Queue\RecipientStore
 */
final class SenderCheck {
	public function __construct( private AuthSessionStore $sessions ) {}

	/**
	 * @param array<int, QueuedPushShape>       $pushes
	 * @param array<int, array<int, Recipient>> $devices Whose turn it is, by push.
	 * @return array{array<int, QueuedPushShape>, array<int, array<int, Recipient>>} The pushes to send, and the devices that are left.
	 */
	public function before_sending( array $pushes, array $devices ): array {
		$is_for_users = static fn( array $push ): bool => 'plugin' === $push['source'] && isset( $push['audience']['user_ids'] );
		$with_devices = array_intersect_key( $pushes, array_filter( $devices ) );

		$open = has_filter( 'omobile_sending_push' ) ? array_filter( $with_devices, $is_for_users ) : array();
		if ( $open ) {
			// A dispatcher can run for long, and listeners must not judge by what it cached at its start.
			Jobs::free_memory();
		}

		foreach ( $open as $id => $push ) {
			$sent = self::ask( $push, array_column( $devices[ $id ], 'user_id' ) );
			foreach ( array( 'title', 'body', 'deep_link' ) as $field ) {
				$push[ $field ] = (string) ( $sent[ $field ] ?? '' );
			}
			$push['data']  = (array) ( $sent['data'] ?? array() );
			$pushes[ $id ] = $push;

			$user_ids       = array_map( 'intval', (array) ( $sent['user_ids'] ?? array() ) );
			$left           = array_filter( $devices[ $id ], static fn( array $device ): bool => in_array( $device['user_id'], $user_ids, true ) );
			$devices[ $id ] = empty( $sent['private'] ) ? $left : $this->with_session( $left );
		}

		return array( $pushes, $devices );
	}

	/**
	 * @param QueuedPushShape $push
	 * @param list<int>       $user_ids
	 * @return array<string, mixed>
	 */
	private static function ask( array $push, array $user_ids ): array {
		$given = wp_array_slice_assoc( $push, array( 'id', 'title', 'body', 'deep_link', 'data' ) ) + array(
			'user_ids' => array_values( array_unique( $user_ids ) ),
			'private'  => false,
		);

		return (array) apply_filters( 'omobile_sending_push', $given );
	}

	/**
	 * A device stays its last user's after their sign-in has expired.
	 *
	 * @param array<int, Recipient> $devices
	 * @return array<int, Recipient>
	 */
	private function with_session( array $devices ): array {
		$live = array();
		foreach ( $this->sessions->unexpired( array_column( $devices, 'user_id' ) ) as $session ) {
			if ( ! $session['outdated'] ) {
				$live[ $session['user_id'] ][ $session['install_id'] ] = true;
			}
		}

		return array_filter( $devices, static fn( array $device ): bool => isset( $live[ $device['user_id'] ][ $device['install_id'] ] ) );
	}
}
