<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type AuditEntryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListAuditInput from \OMobile\Runtime\Shapes
 */
final class AuditRoutes {
	public function __construct( private AuditStore $store ) {}

	/**
	 * @param ListAuditInput $input
	 * @return Reply<list<AuditEntryShape>>
	 */
	public function index( array $input ): Reply {
		list($entries, $total) = $this->store->page( $input );

		return Reply::page( $entries, $total, $input['per_page'] );
	}
}
