<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

/**
 * Turns OMobile's actions into webhook events. Demo rows fire none.
 *
 * @internal
 */
final class OwnEvents {
	public function __construct( private Events $events ) {}

	/** @param array<string, mixed> $data */
	public function crash_reported( int $crash_id, array $data ): void {
		if ( ! empty( $data['is_new'] ) && empty( $data['is_demo'] ) ) {
			$this->events->emit(
				'crash.new',
				array( 'id' => $crash_id ) + array_diff_key(
					$data,
					array(
						'is_new'  => true,
						'is_demo' => true,
					)
				)
			);
		}
	}

	/** @param array<string, mixed> $device */
	public function device_registered( int $device_id, array $device ): void {
		if ( empty( $device['is_demo'] ) ) {
			$this->events->emit( 'device.registered', $device );
		}
	}

	/**
	 * Listens to `omobile_changed`, since `omobile_flag_updated` does not say whether the flag is a demo.
	 *
	 * @param array<string, mixed>|null $before
	 * @param array<string, mixed>|null $after
	 */
	public function changed( string $type, string $verb, string $key, ?array $before, ?array $after ): void {
		if ( 'flag' === $type && empty( ( $after ?? $before )['is_demo'] ) ) {
			$this->events->emit(
				'flag.updated',
				array(
					'key'   => $key,
					'value' => $after ? $after[ $after['enabled'] ? 'value' : 'off_value' ] : null,
				) + compact(
					'before',
					'after'
				)
			);
		}
	}

	/**
	 * One event for a push, not one for each device.
	 *
	 * @param array<string, mixed> $result
	 */
	public function push_dispatched( int $push_id, array $result ): void {
		if ( $result['sent'] ) {
			$this->events->emit( 'push.sent', array( 'id' => $push_id ) + $result );
		}
		$this->push_revised( $push_id, $result );
	}

	/** @param array<string, mixed> $result */
	public function push_revised( int $push_id, array $result ): void {
		if ( $result['failed'] || $result['unknown'] ) {
			$this->events->emit( 'push.failed', array( 'id' => $push_id ) + $result );
		}
	}
}
