<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type PingOutput from \OMobile\Runtime\Shapes
 */
final class PingRoutes {
	/**
	 * @param array{} $input
	 * @return PingOutput
	 */
	public function ping( array $input, WP_REST_Request $request ): array {
		return array(
			'authorization'      => (bool) $request->get_header( 'authorization' ),
			'x_om_authorization' => (bool) $request->get_header( 'x-om-authorization' ),
			'x_om_install_id'    => (bool) $request->get_header( 'x-om-install-id' ),
		);
	}
}
