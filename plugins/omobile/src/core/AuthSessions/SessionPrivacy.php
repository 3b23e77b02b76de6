<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Audit\AuditStore;
use OMobile\Runtime\Privacy\Person;
use OMobile\Runtime\Tables\Clause;

/**
 * A person's sign-ins, and the audit entries about them.
 *
 * @internal
 */
final class SessionPrivacy {
	public function __construct( private AuthSessions $sessions, private AuthSessionStore $store, private AuditStore $audit ) {}

	/**
	 * @param list<string> $install_ids
	 * @return list<string>
	 */
	public function add_installs( array $install_ids, int $user_id ): array {
		return array( ...$install_ids, ...$this->store->unregistered_installs( $user_id ) );
	}

	public function erase( int $removed, Person $person ): int {
		$removed += count( $this->store->of_user( $person->user_id ) );
		$this->sessions->end_all( $person->user_id );

		return $removed;
	}

	public function anonymise( int $changed, Person $person ): int {
		$theirs = Clause::where( array( 'before_value' => "{\"user_id\":{$person->user_id}}" ) );
		$blanks = array(
			'before_value' => 'null',
			'ip_address'   => '',
		);

		return $changed + $this->audit->blank( 'session', $blanks, $theirs );
	}
}
