<?php

declare( strict_types=1 );

namespace OMobile\Snapshots;

use OMobile\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type CreateSnapshotInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListSnapshotsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SnapshotChangeShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SnapshotShape from \OMobile\Runtime\Shapes
 */
final class SnapshotRoutes {
	public function __construct( private Snapshots $snapshots, private SnapshotStore $store ) {}

	/**
	 * @param ListSnapshotsInput $input
	 * @return Reply<list<SnapshotShape>>
	 */
	public function index( array $input ): Reply {
		return Reply::page( $this->store->page( $input['page'], $input['per_page'] ), $this->store->count(), $input['per_page'] );
	}

	/**
	 * @param CreateSnapshotInput $input
	 * @return SnapshotShape
	 */
	public function create( array $input ): array {
		return $this->snapshots->take( $input['label'] );
	}

	/**
	 * @param array{id: int} $input
	 * @return list<SnapshotChangeShape>
	 */
	public function diff( array $input ): array {
		return $this->snapshots->changes( $input['id'] );
	}

	/**
	 * @param array{id: int} $input
	 * @return array{backup: SnapshotShape}
	 */
	public function restore( array $input ): array {
		return array( 'backup' => $this->snapshots->restore( $input['id'] ) );
	}

	/** @param array{id: int} $input */
	public function delete( array $input ): void {
		$this->snapshots->delete( $input['id'] );
	}
}
