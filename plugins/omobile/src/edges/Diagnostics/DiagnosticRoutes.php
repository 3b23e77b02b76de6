<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Runtime\Cloudflare;
use OMobile\Runtime\Services;
use WP_REST_Request;

/**
 * The services are fetched in each method, so that a ping loads none.
 *
 * @internal
 * @phpstan-import-type DiagnosticsShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type PingOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type TestConnectionOutput from \OMobile\Runtime\Shapes
 */
final class DiagnosticRoutes {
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

	/** @return DiagnosticsShape */
	public function show(): array {
		return Services::get( Diagnostics::class )->run();
	}

	/** @return TestConnectionOutput */
	public function connection(): array {
		return Services::get( ConnectionChecks::class )->all();
	}

	public function trust_cloudflare(): void {
		Services::get( Cloudflare::class )->trust();
	}

	public function repair(): void {
		Services::get( Diagnostics::class )->repair();
	}
}
