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

	/**
	 * @param list<string> $paragraphs
	 * @return list<string>
	 */
	public static function add_policy_text( array $paragraphs ): array {
		$paragraphs[] = __( 'A failed attempt to sign in is stored with the name that was entered and the IP address for 30 days.', 'omobile' );

		return $paragraphs;
	}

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
