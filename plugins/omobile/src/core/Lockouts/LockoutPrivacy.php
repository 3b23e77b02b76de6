<?php

declare( strict_types=1 );

namespace OMobile\Lockouts;

use OMobile\Audit\AuditStore;
use OMobile\Runtime\Privacy\Person;
use OMobile\Runtime\Tables\Clause;

/**
 * What locks leave behind of a person, besides their failed sign-ins.
 *
 * @internal
 */
final class LockoutPrivacy {
	public function __construct( private KnownInstalls $known_installs, private AuditStore $audit ) {}

	public function erase( int $removed, Person $person ): int {
		$this->known_installs->forget( $person->user_id );

		return $removed;
	}

	/** The entry for a lifted lock has the identifier as its id, and perhaps an address after it. */
	public function anonymise( int $changed, Person $person ): int {
		global $wpdb;

		$tests = array( Clause::where( array( 'object_id' => $person->keys['identifier'] ) ) );
		foreach ( $person->keys['identifier'] as $identifier ) {
			$tests[] = $wpdb->prepare( 'object_id LIKE %s', $wpdb->esc_like( $identifier ) . ' %' );
		}

		return $changed + $this->audit->blank( 'lock', array( 'object_id' => '' ), implode( ' OR ', $tests ) );
	}
}
