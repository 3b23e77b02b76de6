<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * @internal
 */
final class AccountMailStore {
	public function add( string $kind, string $identifier ): void {
		global $wpdb;

		Db::changed(
			$wpdb->insert(
				$wpdb->omobile_account_mail,
				array(
					'kind'       => $kind,
					'identifier' => $identifier,
					'created_at' => Time::sql(),
				)
			)
		);
	}

	/**
	 * Deleting the oldest row claims it.
	 *
	 * @return array<string, mixed>|null
	 */
	public function take(): ?array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( "SELECT * FROM {$wpdb->omobile_account_mail} ORDER BY id LIMIT 1", ARRAY_A ) );

		return $row && Db::changed( $wpdb->delete( $wpdb->omobile_account_mail, array( 'id' => $row['id'] ) ) ) ? $row : null;
	}
}
