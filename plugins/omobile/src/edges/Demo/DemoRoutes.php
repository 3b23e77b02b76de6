<?php

declare( strict_types=1 );

namespace OMobile\Demo;

/**
 * @internal
 * @phpstan-import-type DemoCountsShape from \OMobile\Runtime\Shapes
 */
final class DemoRoutes {
	public function __construct( private Demo $demo, private DemoStore $store ) {}

	/** @return DemoCountsShape */
	public function show(): array {
		return $this->store->counts();
	}

	/** @return DemoCountsShape */
	public function seed(): array {
		$this->demo->seed();

		return $this->store->counts();
	}

	public function clear(): void {
		$this->demo->clear();
	}
}
