<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Access\Callers;
use OMobile\Access\InstallId;
use OMobile\Runtime\Rest\Reply;
use OMobile\Segments\Segments;
use OMobile\Segments\SegmentSql;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type CreateDeviceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeleteDeviceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type RegisterDeviceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeviceShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetDeviceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListDevicesInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type RegisterDeviceOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type UpdateDeviceInput from \OMobile\Runtime\Shapes
 */
final class DeviceRoutes {
	public function __construct( private Devices $devices, private DeviceStore $store, private Segments $segments, private Callers $callers ) {}

	/**
	 * @param RegisterDeviceInput $input
	 * @return RegisterDeviceOutput
	 */
	public function register( array $input, WP_REST_Request $request ): array {
		$device = $this->devices->register( InstallId::of( $request ), $this->callers->of( $request )->user_id(), $input );
		// The caller may be signed out.
		unset( $device['user_id'], $device['user_name'] );

		return $device;
	}

	/**
	 * @param ListDevicesInput $input
	 * @return Reply<list<DeviceShape>>
	 */
	public function index( array $input ): Reply {
		$rules = isset( $input['platform'] ) ? array( 'platform' => $input['platform'] ) : array();
		if ( isset( $input['user_id'] ) ) {
			$rules['user_ids'] = array( $input['user_id'] );
		}
		$condition = SegmentSql::condition( $rules ) . ' AND ' . SegmentSql::condition( isset( $input['segment_id'] ) ? $this->segments->get( $input['segment_id'] )['rules'] : array() );

		list($devices, $total) = $this->store->page( $condition, $input['search'], $input['page'], $input['per_page'] );

		return Reply::page( $devices, $total, $input['per_page'] );
	}

	/**
	 * @param GetDeviceInput $input
	 * @return DeviceShape
	 */
	public function show( array $input ): array {
		return $this->devices->get( $input['id'] );
	}

	/**
	 * @param CreateDeviceInput $input
	 * @return DeviceShape
	 */
	public function create( array $input ): array {
		return $this->devices->create( $input );
	}

	/**
	 * @param UpdateDeviceInput $input
	 * @return DeviceShape
	 */
	public function update( array $input ): array {
		return $this->devices->update( $input );
	}

	/** @param DeleteDeviceInput $input */
	public function delete( array $input ): void {
		$this->devices->delete( $input['id'] );
	}
}
