<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

/**
 * Whom an export or erasure is about.
 *
 * @internal
 */
final class Person {
	/**
	 * @param int          $user_id     0 if they have no account.
	 * @param list<string> $identifiers What they might type to sign in.
	 * @param list<string> $install_ids The installs that they are signed in on.
	 */
	public function __construct( public int $user_id, public array $identifiers, public array $install_ids ) {}
}
