<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Access\Authentication;
use OMobile\Runtime\Rest\Reply;
use OMobile\Webhooks\UrlSecrets;
use stdClass;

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
		list($entries, $total) = $this->store->page( $input );
		if ( $this->authentication->is_read_key() ) {
			$entries = array_map( array( self::class, 'hide_webhook_host' ), $entries );
		}

		return Reply::page( $entries, $total, $input['per_page'] );
	}

	/**
	 * The log has no more of a webhook's URL than its host, but a host can be the secret.
	 *
	 * @param AuditEntryShape $entry
	 * @return AuditEntryShape
	 */
	private static function hide_webhook_host( array $entry ): array {
		foreach ( array( $entry['before'], $entry['after'] ) as $state ) {
			if ( 'webhook' === $entry['object_type'] && $state instanceof stdClass && isset( $state->host ) ) {
				$state->host = UrlSecrets::hide( $state->host );
			}
		}

		return $entry;
	}
}
