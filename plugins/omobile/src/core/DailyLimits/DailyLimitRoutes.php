<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

/**
 * @internal
 * @phpstan-import-type DailyLimitShape from \OMobile\Runtime\Shapes
 */
final class DailyLimitRoutes {
	public function __construct( private DailyLimits $limits ) {}

	/** @return list<DailyLimitShape> */
	public function index(): array {
		return $this->limits->all();
	}
}
