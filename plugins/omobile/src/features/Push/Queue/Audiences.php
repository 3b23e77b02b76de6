<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Access\InstallId;
use OMobile\Devices\DeviceStore;
use OMobile\Runtime\Failure;
use OMobile\Segments\Segments;

/**
 * @internal
 * @phpstan-import-type PushAudienceInput from \OMobile\Runtime\Shapes
 */
final class Audiences {
	public function __construct( private Segments $segments, private DeviceStore $devices, private PushStore $pushes ) {}

	/**
	 * @param array<string, mixed> $input
	 * @return PushAudienceInput In one spelling. Empty for everyone.
	 */
	public function check( array $input ): array {
		$given = array_keys( wp_array_slice_assoc( $input, array( 'segment_id', 'user_ids', 'install_id' ) ) );
		if ( count( $given ) > 1 ) {
			throw Failure::invalid( (string) $given[1], __( 'A push has one audience. Give only one of segment_id, user_ids and install_id.', 'omobile' ) );
		}

		if ( isset( $input['segment_id'] ) ) {
			$this->segments->assert_exists( $input['segment_id'] );

			return array( 'segment_id' => $input['segment_id'] );
		}
		if ( isset( $input['user_ids'] ) ) {
			$ids = array_unique( $input['user_ids'] );
			sort( $ids );

			return array( 'user_ids' => $ids );
		}
		if ( isset( $input['install_id'] ) ) {
			$device = $this->devices->find_by_install( InstallId::from_field( $input['install_id'] ) )
				?? throw Failure::invalid( 'install_id', __( 'No device has this install id. Have the app register first.', 'omobile' ) );

			return array( 'install_id' => $device['install_id'] );
		}

		return array();
	}

	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public function add_segment_users( array $names, int $segment_id ): array {
		return array( ...$names, ...$this->pushes->unfinished_titles( array( 'segment_id' => $segment_id ) ) );
	}
}
