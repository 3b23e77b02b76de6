<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Runtime\Db;

/** @internal */
final class MemberStore {
	/**
	 * @param list<string> $names Logins or nicenames.
	 * @return array<string, string> The nicename for each that exists, by its lower case.
	 */
	public function nicenames( array $names ): array {
		global $wpdb;

		if ( ! $names ) {
			return array();
		}
		$slots = implode( ',', array_fill( 0, count( $names ), '%s' ) );
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared, WordPress.DB.PreparedSQLPlaceholders.UnfinishedPrepare -- A placeholder for each name.
		$rows = Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT user_login, user_nicename FROM {$wpdb->users} WHERE user_nicename IN ({$slots}) OR user_login IN ({$slots})", array( ...$names, ...$names ) ), ARRAY_A ) );

		return array_change_key_case( array_column( $rows, 'user_nicename', 'user_nicename' ) + array_column( $rows, 'user_nicename', 'user_login' ) );
	}
}
