<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Credentials;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

/**
 * Each driver's credentials and state. A table, not options, so that a dispatcher sees at once what another process changed.
 *
 * @internal
 * @phpstan-type DriverRow array{
 *     credentials: string,
 *     fingerprint: string,
 *     proven: bool,
 *     paused_at: string|null,
 *     reason: string,
 *     detail: string,
 *     resting_until: string|null,
 *     bearer: string,
 *     bearer_at: string|null
 * }
 */
final class DriverStore {
	/** @return DriverRow */
	public function find( string $driver ): array {
		global $wpdb;

		$row = Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_push_drivers} WHERE driver = %s", $driver ), ARRAY_A ) );

		return array(
			'credentials'   => $row['credentials'] ?? '',
			'fingerprint'   => $row['fingerprint'] ?? '',
			'proven'        => ! empty( $row['proven'] ),
			'paused_at'     => $row['paused_at'] ?? null,
			'reason'        => $row['reason'] ?? '',
			'detail'        => $row['detail'] ?? '',
			'resting_until' => $row['resting_until'] ?? null,
			'bearer'        => $row['bearer'] ?? '',
			'bearer_at'     => $row['bearer_at'] ?? null,
		);
	}

	/** @return list<string> The drivers that have credentials saved, or are paused. */
	public function in_use(): array {
		global $wpdb;

		return Db::column( $wpdb->get_col( "SELECT driver FROM {$wpdb->omobile_push_drivers} WHERE credentials IS NOT NULL OR paused_at IS NOT NULL" ) );
	}

	/** @param array<string, string|int|null> $columns */
	public function put( string $driver, array $columns ): void {
		global $wpdb;

		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->omobile_push_drivers} (driver) VALUES (%s)", $driver ) ) );
		Db::changed( $wpdb->update( $wpdb->omobile_push_drivers, $columns, array( 'driver' => $driver ) ) );
	}

	/**
	 * Changes state only if it still belongs to these credentials: the owner may have saved others meanwhile.
	 *
	 * @param array<string, string|int|null> $columns
	 */
	public function update_state( string $driver, string $fingerprint, array $columns ): void {
		global $wpdb;

		Db::changed(
			$wpdb->update(
				$wpdb->omobile_push_drivers,
				$columns,
				array(
					'driver'      => $driver,
					'fingerprint' => $fingerprint,
				)
			)
		);
	}

	/** True for the one process that paused it. */
	public function pause( string $driver, string $fingerprint, string $reason, string $detail ): bool {
		global $wpdb;

		return 1 === Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->omobile_push_drivers} SET paused_at = %s, reason = %s, detail = %s
					WHERE driver = %s AND fingerprint = %s AND paused_at IS NULL",
					Time::sql(),
					$reason,
					mb_substr( $detail, 0, 500 ),
					$driver,
					$fingerprint
				)
			)
		);
	}
}
