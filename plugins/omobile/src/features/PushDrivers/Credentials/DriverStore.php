<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Credentials;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;
use OMobile\Tables\PushDriversTable;

/**
 * Each driver's credentials and state. A table, not options, so that a dispatcher sees at once what another process changed.
 *
 * @internal
 * @phpstan-import-type Row from PushDriversTable
 * @phpstan-import-type Values from PushDriversTable
 */
final class DriverStore {
	public function __construct( private PushDriversTable $table ) {}

	/** @return Row|null Null until the driver is first looked at. */
	public function find( string $driver ): ?array {
		return $this->table->find( compact( 'driver' ) );
	}

	/** @return list<string> The drivers that have credentials saved, or are paused. */
	public function in_use(): array {
		global $wpdb;

		return Db::column(
			$wpdb->get_col( "SELECT driver FROM {$wpdb->omobile_push_drivers} WHERE credentials IS NOT NULL OR paused_at IS NOT NULL" )
		);
	}

	/** @param Values $values */
	public function put( string $driver, array $values ): void {
		$this->table->insert_if_new( compact( 'driver' ) );
		$this->table->update( $values, compact( 'driver' ) );
	}

	/**
	 * Changes state only if it still belongs to these credentials: the owner may have saved others meanwhile.
	 *
	 * @param Values $values
	 */
	public function update_state( string $driver, string $fingerprint, array $values ): void {
		$this->table->update( $values, compact( 'driver', 'fingerprint' ) );
	}

	/** True for the one process that paused it. */
	public function pause( string $driver, string $fingerprint, string $reason, string $detail ): bool {
		$pause = array(
			'paused_at' => Time::sql(),
			'reason'    => $reason,
			'detail'    => mb_substr( $detail, 0, 500 ),
		);

		return 1 === $this->table->update( $pause, compact( 'driver', 'fingerprint' ) + array( 'paused_at' => null ) );
	}
}
