<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Runtime\Cloudflare;

/**
 * @internal
 * @phpstan-import-type DiagnosticsShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type TestConnectionOutput from \OMobile\Runtime\Shapes
 */
final class DiagnosticRoutes {
	public function __construct(
		private Diagnostics $diagnostics,
		private ConnectionChecks $connection,
		private Cloudflare $cloudflare,
	) {}

	/** @return DiagnosticsShape */
	public function show(): array {
		return $this->diagnostics->run();
	}

	/** @return TestConnectionOutput */
	public function connection(): array {
		return $this->connection->all();
	}

	public function trust_cloudflare(): void {
		$this->cloudflare->trust();
	}

	public function repair(): void {
		$this->diagnostics->repair();
	}
}
