<?php

declare( strict_types=1 );

namespace OMobile\Monitor;

use OMobile\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type ApiLogEntryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetApiMonitorInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetApiMonitorOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListApiLogInput from \OMobile\Runtime\Shapes
 */
final class MonitorRoutes {
	public function __construct( private Monitor $monitor, private LogStore $log ) {}

	/**
	 * @param GetApiMonitorInput $input
	 * @return GetApiMonitorOutput
	 */
	public function figures( array $input ): array {
		return $this->monitor->figures( $input['hours'], $input['traffic'], time() );
	}

	/**
	 * @param ListApiLogInput $input
	 * @return Reply<list<ApiLogEntryShape>>
	 */
	public function log( array $input ): Reply {
		list($entries, $total) = $this->log->page( $input );

		return Reply::page( $entries, $total, $input['per_page'] );
	}
}
