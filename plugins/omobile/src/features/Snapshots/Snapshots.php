<?php

declare( strict_types=1 );

namespace OMobile\Snapshots;

use OMobile\Audit\Change;
use OMobile\Config\FlagStore;
use OMobile\Config\Flags;
use OMobile\Config\RemoteConfigStore;
use OMobile\Runtime\Failure;

/**
 * @internal
 * @phpstan-import-type SnapshotChangeShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SnapshotShape from \OMobile\Runtime\Shapes
 */
final class Snapshots {
	public function __construct( private SnapshotStore $store, private FlagStore $flags, private RemoteConfigStore $config ) {}

	/** @return SnapshotShape */
	public function take( string $label ): array {
		$snapshot = $this->get( $this->store->add( '' === $label ? __( 'Snapshot', 'omobile' ) : $label, $this->state() ) );
		Change::made( 'snapshot', $snapshot['id'], null, $snapshot );

		return $snapshot;
	}

	/** @return list<SnapshotChangeShape> */
	public function changes( int $id ): array {
		$saved   = $this->store->state( $this->get( $id )['id'] );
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
	 * @return SnapshotShape What it replaced.
	 */
	public function restore( int $id ): array {
		$snapshot = $this->get( $id );
		$changes  = $this->changes( $id );
		/* translators: %s: a snapshot's label. */
		$backup = $this->take( sprintf( __( 'Before restoring “%s”', 'omobile' ), mb_substr( $snapshot['label'], 0, 120 ) ) );

		$this->store->all_or_nothing(
			function () use ( $changes ): void {
				foreach ( $changes as $change ) {
					$store = 'flag' === $change['kind'] ? $this->flags : $this->config;
					$change['restored'] ? $store->save( $change['restored'] ) : $store->delete( $change['key'] );
				}
			}
		);

		// Only now, so that nobody hears of a change that is then undone.
		Change::did( 'snapshot', 'restored', $id, null, $snapshot );
		foreach ( $changes as $change ) {
			if ( 'flag' === $change['kind'] ) {
				Flags::announce( $change['key'], $change['now'], $change['restored'] );
			} else {
				Change::made( $change['kind'], $change['key'], $change['now'], $change['restored'] );
			}
		}

		return $backup;
	}

	public function delete( int $id ): void {
		$before = $this->get( $id );
		$this->store->delete( $id );
		Change::made( 'snapshot', $id, $before, null );
	}

	/** @return array{flag: list<array<string, mixed>>, remote_config: list<array<string, mixed>>} Without demo rows. */
	private function state(): array {
		$real = static fn( array $items ): array => array_values( wp_list_filter( $items, array( 'is_demo' => false ) ) );

		return array(
			'flag'          => $real( $this->flags->all() ),
			'remote_config' => $real( $this->config->all() ),
		);
	}

	/** @return SnapshotShape */
	private function get( int $id ): array {
		return $this->store->find( $id ) ?? throw new Failure( 'omobile_not_found', __( 'There is no snapshot with this id.', 'omobile' ), 404 );
	}
}
