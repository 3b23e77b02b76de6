<?php

declare( strict_types=1 );

namespace OMobile\Snapshots;

use OMobile\Audit\Change;
use OMobile\Config\Flags;
use OMobile\Runtime\TransactionStore;
use OMobile\Tables\FlagsTable;
use OMobile\Tables\RemoteConfigTable;
use OMobile\Tables\SnapshotsTable;

/**
 * @internal
 * @phpstan-import-type SnapshotChangeShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SnapshotShape from \OMobile\Runtime\Shapes
 */
final class Snapshots {
	public function __construct(
		private SnapshotsTable $table,
		private SnapshotStore $store,
		private Flags $flags,
		private FlagsTable $flag_rows,
		private RemoteConfigTable $config,
	) {}

	/** @return SnapshotShape */
	public function take( string $label ): array {
		return $this->table->save( $this->row( '' === $label ? __( 'Snapshot', 'omobile' ) : $label ) );
	}

	/** @return array{label: string, data: array<string, mixed>, flag_count: int, config_count: int} A snapshot of this moment, not yet stored. */
	public function row( string $label ): array {
		$state = $this->state();

		return array(
			'label'        => $label,
			'data'         => $state,
			'flag_count'   => count( $state['flag'] ),
			'config_count' => count( $state['remote_config'] ),
		);
	}

	/** @return list<SnapshotChangeShape> */
	public function changes( int $id ): array {
		$saved   = $this->store->state( $this->table->get( $id )['id'] );
		$changes = array();

		foreach ( $this->state() as $kind => $items ) {
			$now      = array_column( $items, null, 'key' );
			$restored = array_column( $saved[ $kind ], null, 'key' );
			foreach ( array_keys( $now + $restored ) as $key ) {
				if ( ! Change::same( $now[ $key ] ?? null, $restored[ $key ] ?? null ) ) {
					$changes[] = array(
						'kind'     => $kind,
						'key'      => (string) $key,
						'now'      => $now[ $key ] ?? null,
						'restored' => $restored[ $key ] ?? null,
					);
				}
			}
		}

		return $changes;
	}

	/**
	 * A restored flag whose segment was deleted meanwhile reaches nobody.
	 *
	 * @return array{backup: SnapshotShape} What it replaced.
	 */
	public function restore( int $id ): array {
		$snapshot = $this->table->get( $id );
		$changes  = $this->changes( $id );
		/* translators: %s: a snapshot's label. */
		$backup = $this->take( sprintf( __( 'Before restoring “%s”', 'omobile' ), mb_substr( $snapshot['label'], 0, 120 ) ) );

		TransactionStore::run( fn() => array_map( array( $this, 'apply' ), $changes ) );

		// Only now, so that nobody hears of a change that is then undone.
		Change::did( 'snapshot', 'restored', $id, null, $snapshot );
		foreach ( $changes as $change ) {
			if ( 'flag' === $change['kind'] ) {
				Flags::announce( $change['key'], $change['now'], $change['restored'] );
			} else {
				Change::made( $change['kind'], $change['key'], $change['now'], $change['restored'] );
			}
		}

		return compact( 'backup' );
	}

	/** @param SnapshotChangeShape $change */
	private function apply( array $change ): void {
		$table    = 'flag' === $change['kind'] ? $this->flag_rows : $this->config;
		$restored = $change['restored'];

		if ( $restored ) {
			unset( $restored['updated_at'] );
			$table->upsert( $restored );
		} else {
			$table->delete( array( 'key' => $change['key'] ) );
		}
	}

	/** @return array{flag: list<array<string, mixed>>, remote_config: list<array<string, mixed>>} Without demo rows. */
	private function state(): array {
		$real = static fn( array $items ): array => array_values( wp_list_filter( $items, array( 'is_demo' => false ) ) );

		return array(
			'flag'          => $real( $this->flags->all() ),
			'remote_config' => $real( $this->config->all() ),
		);
	}
}
