<?php

declare( strict_types=1 );

namespace OMobile\Audit;

use OMobile\Runtime\Privacy\Source;
use OMobile\Runtime\Privacy\Person;
use OMobile\Tables\AuditTable;

/**
 * The changes that a person made. Their entries stay when they are erased, without saying who.
 *
 * @internal
 */
final class AuditPrivacy implements Source {
	public function __construct( private AuditTable $entries ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		$records = array();
		foreach ( $this->entries->page( $page, $per_page, self::made_by( $person ) )[0] as $entry ) {
			$records[ $entry['id'] ] = array(
				__( 'Action', 'omobile' )     => $entry['action'],
				__( 'IP address', 'omobile' ) => $entry['ip_address'],
				__( 'Recorded', 'omobile' )   => $entry['created_at'],
			);
		}

		return $records;
	}

	public function erase( Person $person, int $limit ): int {
		return 0;
	}

	public function anonymise( int $changed, Person $person ): int {
		$nobody = array(
			'actor_id'   => 0,
			'actor_name' => '',
			'ip_address' => '',
		);

		return $changed + $this->entries->update( $nobody, self::made_by( $person ) );
	}

	/** @return array<string, int|string> */
	private static function made_by( Person $person ): array {
		return array(
			'actor_type' => 'user',
			'actor_id'   => $person->user_id,
			// Entries that were anonymised before have the id of someone without an account.
			'actor_id >' => 0,
		);
	}
}
