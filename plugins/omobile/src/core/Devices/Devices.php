<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Access\InstallId;
use OMobile\Audit\Change;
use OMobile\DailyLimits\DailyLimits;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type CreateDeviceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type RegisterDeviceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeviceShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type UpdateDeviceInput from \OMobile\Runtime\Shapes
 */
final class Devices {
	public function __construct( private DeviceStore $store, private DailyLimits $limits ) {}

	/**
	 * @param int $user_id 0 when signed out.
	 * @param RegisterDeviceInput $input
	 * @return DeviceShape
	 */
	public function register( string $install_id, int $user_id, array $input ): array {
		$columns = DeviceFacts::columns( $input ) + array( 'last_seen_at' => Time::sql() );
		$token   = DeviceFacts::push_token( $input['push_token'] ?? null );
		$is_new  = $this->add_if_new( $install_id, $user_id );

		// Knowing an install id must not be enough to have its user's pushes sent elsewhere.
		if ( $user_id || ! empty( $input['signed_out'] ) || ( $token && ! $this->store->has_push_token( $install_id, $token ) ) ) {
			$columns['user_id'] = $user_id;
		}
		$device = $this->write( $install_id, $columns, $token );

		if ( $is_new ) {
			do_action( 'omobile_device_registered', $device['id'], $device );
		}

		return $device;
	}

	/**
	 * @param CreateDeviceInput $input
	 * @return DeviceShape
	 */
	public function create( array $input ): array {
		$install_id = InstallId::from_field( $input['install_id'] );
		$columns    = DeviceFacts::columns( $input ) + array( 'is_active' => (int) ( $input['is_active'] ?? true ) );
		$token      = DeviceFacts::push_token( $input['push_token'] ?? null );
		if ( ! $this->store->add( $install_id ) ) {
			throw Failure::invalid( 'install_id', __( 'A device with this install_id exists already. Edit that one instead.', 'omobile' ) );
		}

		$device = $this->write( $install_id, $columns, $token );
		Change::made( 'device', $device['id'], null, $device );

		return $device;
	}

	/**
	 * @param UpdateDeviceInput $input
	 * @return DeviceShape
	 */
	public function update( array $input ): array {
		$before  = $this->get( $input['id'] );
		$columns = DeviceFacts::columns( $input ) + array( 'is_active' => (int) ( $input['is_active'] ?? $before['is_active'] ) );
		$token   = DeviceFacts::push_token( $input['push_token'] ?? null );
		if ( $token && ! $this->store->has_push_token( $before['install_id'], $token ) ) {
			$columns['user_id'] = 0;
		}

		$device = $this->write( $before['install_id'], $columns, $token );
		Change::made( 'device', $device['id'], $before, $device );

		return $device;
	}

	public function delete( int $id ): void {
		$before = $this->get( $id );
		$this->store->delete( $id );
		Change::made( 'device', $id, $before, null );
	}

	/** @return DeviceShape */
	public function get( int $id ): array {
		return $this->store->find( $id ) ?? throw self::missing();
	}

	/** A signed-in user's device needs no room, so that a flood of invented installs keeps no member from their pushes. */
	private function add_if_new( string $install_id, int $user_id ): bool {
		if ( $this->store->release_of( $install_id ) ) {
			return false;
		}
		if ( ! $user_id && ! $this->limits->take_one( 'devices' ) ) {
			throw $this->limits->refusal( 'devices' );
		}

		return $this->store->add( $install_id );
	}

	/**
	 * @param array<string, string|int> $columns
	 * @return DeviceShape
	 */
	private function write( string $install_id, array $columns, ?string $token ): array {
		// What was stated about an earlier token says nothing about a new one.
		if ( null !== $token && ! $this->store->has_push_token( $install_id, $token ) ) {
			$columns += array_fill_keys( array( 'push_provider', 'apns_environment' ), '' );
		}
		$this->store->update( $install_id, $columns );
		if ( null !== $token ) {
			$this->store->set_push_token( $install_id, $token );
		}

		return $this->store->find_by_install( $install_id ) ?? throw self::missing();
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no such device. It may have been deleted.', 'omobile' ), 404 );
	}
}
