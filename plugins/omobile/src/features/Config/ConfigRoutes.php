<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Access\Callers;
use OMobile\Access\InstallId;
use OMobile\Devices\DeviceFacts;
use OMobile\Devices\DeviceStore;
use OMobile\Devices\Version;
use OMobile\Runtime\Rest\Reply;
use OMobile\Segments\SegmentStore;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type AppInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ConfigShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type PreviewConfigInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type PreviewConfigOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type VersionCheckShape from \OMobile\Runtime\Shapes
 */
final class ConfigRoutes {
	public function __construct(
		private ConfigCache $cache,
		private SegmentStore $segments,
		private DeviceStore $devices,
		private Callers $callers,
	) {}

	/**
	 * @param AppInput $input
	 * @return Reply<ConfigShape>
	 */
	public function show( array $input, WP_REST_Request $request ): Reply {
		return EntityTag::reply( $this->evaluate( InstallId::of( $request ), $this->callers->of( $request )->user_id(), $input )->payload(), $request );
	}

	/**
	 * @param AppInput $input
	 * @return VersionCheckShape
	 */
	public function version_check( array $input, WP_REST_Request $request ): array {
		return $this->evaluate( InstallId::of( $request ), 0, $input )->version_check()->result;
	}

	/**
	 * @param PreviewConfigInput $input
	 * @return PreviewConfigOutput
	 */
	public function preview( array $input ): array {
		$install_id = InstallId::from_field( $input['install_id'] );
		$evaluation = $this->evaluate( $install_id, $input['user_id'] ?? $this->devices->find_by_install( $install_id )['user_id'] ?? 0, $input );

		return array(
			'config'        => $evaluation->payload(),
			'flags'         => $evaluation->flags(),
			'announcements' => $evaluation->announcements(),
			'version_rule'  => $evaluation->version_check()->rule,
		);
	}

	/** @param AppInput $app */
	private function evaluate( string $install_id, int $user_id, array $app ): Evaluation {
		$facts = array_filter( DeviceFacts::columns( $app ) );
		if ( ! isset( $facts['platform'], $facts['app_version_key'] ) ) {
			$device = $this->devices->release_of( $install_id );
			$facts += array(
				'platform'        => $device['platform'] ?? '',
				'app_version_key' => (string) Version::key( $device['app_version'] ?? '' ),
			);
		}

		return new Evaluation( $this->segments, $this->cache->definitions(), $install_id, $user_id, $facts );
	}
}
