<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Access\Callers;
use OMobile\Access\InstallId;
use OMobile\Runtime\Rest\Reply;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type RegisterDeviceInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeviceShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListDevicesInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type RegisterDeviceOutput from \OMobile\Runtime\Shapes
 */
final class DeviceRoutes {
	public function __construct( private Devices $devices, private DeviceStore $store, private Callers $callers ) {}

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
		/**
		 * Filters the prepared conditions that a listed device must meet. The devices table is called `d`.
		 *
		 * @internal
		 * @param list<string>     $conditions
		 * @param ListDevicesInput $input
		 */
		$conditions = apply_filters( 'omobile_device_conditions', array(), $input );

		list( $devices, $total ) = $this->store->page( $input, $conditions );

		return Reply::page( $devices, $total, $input['per_page'] );
	}
}
