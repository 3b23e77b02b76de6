<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Privacy;

/**
 * Whom an export or erasure is about.
 *
 * @internal
 */
final class Person {
	/**
	 * @param int                         $user_id 0 if they have no account.
	 * @param array<string, list<string>> $keys    What else rows know them by, such as `install` => the ids of their installs.
	 */
	public function __construct( public int $user_id, public array $keys = array() ) {}
}
