<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Access\Authentication;
use OMobile\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type AuditEntryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListAuditInput from \OMobile\Runtime\Shapes
 */
final class AuditRoutes {
	public function __construct( private AuditStore $store, private Authentication $authentication ) {}

	/**
	 * @param ListAuditInput $input
	 * @return Reply<list<AuditEntryShape>>
	 */
	public function index( array $input ): Reply {
		list( $entries, $total ) = $this->store->page( $input );
		if ( $this->authentication->is_read_key() ) {
			$entries = self::without_secrets( $entries );
		}

		return Reply::page( $entries, $total, $input['per_page'] );
	}

	/**
	 * @param list<AuditEntryShape> $entries
	 * @return list<AuditEntryShape>
	 */
	private static function without_secrets( array $entries ): array {
		/**
		 * Filters the audit entries for a `read` key, which must learn no credential.
		 *
		 * @internal
		 * @param list<AuditEntryShape> $entries
		 */
		return apply_filters( 'omobile_audit_for_read_key', $entries );
	}
}
