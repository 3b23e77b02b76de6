<?php

declare( strict_types=1 );

namespace OMobile\Push;

use OMobile\Runtime\Privacy\Source;
use OMobile\Audit\AuditStore;
use OMobile\Runtime\Db;
use OMobile\Runtime\Privacy\Person;
use OMobile\Runtime\Privacy\PersonalData;
use OMobile\Runtime\Tables\Clause;
use OMobile\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL -- Clause prepares the list, and the rest is numbers.

/**
 * The pushes that went to a person's devices. Once those are erased, the deliveries are counts that lead to nobody.
 *
 * @internal
 */
final class PushPrivacyStore implements Source {
	public function __construct( private AuditStore $audit ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		global $wpdb;

		$installs = Clause::values( $person->keys['install'] );
		$offset   = ( $page - 1 ) * $per_page;
		$rows     = $wpdb->get_results(
			"SELECT d.id, p.title, p.body, d.status, d.attempted_at, d.opened_at
			FROM {$wpdb->omobile_push_deliveries} d JOIN {$wpdb->omobile_push_queue} p ON p.id = d.push_id
			WHERE d.device_id IN (SELECT id FROM {$wpdb->omobile_devices} WHERE install_id IN ({$installs}))
			ORDER BY d.id LIMIT {$per_page} OFFSET {$offset}",
			ARRAY_A
		);

		$records = array();
		foreach ( Db::rows( $rows ) as $row ) {
			$records[ $row['id'] ] = array(
				__( 'Title', 'omobile' )   => PersonalData::as_text( $row['title'] ),
				__( 'Message', 'omobile' ) => PersonalData::as_text( $row['body'] ),
				__( 'Status', 'omobile' )  => $row['status'],
				__( 'Sent', 'omobile' )    => Time::iso( $row['attempted_at'] ),
				__( 'Opened', 'omobile' )  => Time::iso( $row['opened_at'] ),
			);
		}

		return $records;
	}

	/** The audit entry of a test push has the install as its id. */
	public function erase( Person $person, int $limit ): int {
		return $this->audit->blank( 'push', array( 'object_id' => '' ), Clause::where( array( 'object_id' => $person->keys['install'] ) ) );
	}
}
