<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Runtime\Privacy\Source;
use OMobile\Devices\DevicePrivacy;
use OMobile\Runtime\Db;
use OMobile\Runtime\Privacy\Person;
use OMobile\Tables\WebhookDeliveriesTable;

/**
 * The deliveries whose payload has one of a person's devices. They are erased, but not exported: the devices are.
 *
 * @internal
 */
final class WebhookPrivacyStore implements Source {
	public function __construct( private WebhookDeliveriesTable $deliveries ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		return array();
	}

	/** Deleting by id locks nobody else's rows. */
	public function erase( Person $person, int $limit ): int {
		global $wpdb;

		$theirs = DevicePrivacy::mentioned_in( 'payload', $person, "event = 'device.registered'" );
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The condition is prepared.
		$ids = Db::column( $wpdb->get_col( "SELECT id FROM {$wpdb->omobile_webhook_deliveries} WHERE {$theirs} LIMIT {$limit}" ) );

		return $ids ? $this->deliveries->delete( array( 'id' => $ids ) ) : 0;
	}
}
