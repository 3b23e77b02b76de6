<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Audit\ChangeWording;
use stdClass;

/**
 * How the audit log shows and words changes to webhooks.
 *
 * @internal
 * @phpstan-import-type AuditEntryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type LastingChanges from \OMobile\Audit\ChangeWording
 */
final class WebhookAudit {
	/**
	 * The log has no more of a webhook's URL than its host, but a host can be the secret.
	 *
	 * @param list<AuditEntryShape> $entries
	 * @return list<AuditEntryShape>
	 */
	public static function hide_hosts( array $entries ): array {
		foreach ( $entries as $entry ) {
			foreach ( array( $entry['before'], $entry['after'] ) as $state ) {
				if ( 'webhook' === $entry['object_type'] && $state instanceof stdClass && isset( $state->host ) ) {
					$state->host = UrlSecrets::hide( $state->host );
				}
			}
		}

		return $entries;
	}

	/**
	 * @param LastingChanges $changes
	 * @return LastingChanges
	 */
	public static function add_lasting_changes( array $changes ): array {
		return $changes + array(
			'webhook.created'         => static fn( string $id, array $before, array $after ): string => sprintf(
				/* translators: 1: a webhook's id, 2: a host name. */
				__( 'An expiring key added webhook %1$s, which will go on sending to %2$s.', 'omobile' ),
				$id,
				$after['host']
			),
			'webhook.updated'         => static fn( string $id, array $before, array $after ): string => sprintf(
				/* translators: 1: a webhook's id, 2: its old fields, 3: its new fields. */
				__( 'An expiring key changed webhook %1$s from %2$s to %3$s.', 'omobile' ),
				$id,
				ChangeWording::json( $before ),
				ChangeWording::json( $after )
			),
			'webhook.secret_replaced' => static fn( string $id ): string => sprintf(
				/* translators: %s: a webhook's id. */
				__( 'An expiring key replaced the secret of webhook %s, and knows the new one.', 'omobile' ),
				$id
			),
		);
	}
}
