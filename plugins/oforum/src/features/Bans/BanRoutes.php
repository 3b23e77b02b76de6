<?php

declare( strict_types=1 );

namespace OForum\Bans;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;
use OForum\Tables\IpBansTable;

/**
 * @internal
 * @phpstan-import-type BanAddressInput from \OForum\Runtime\Shapes
 * @phpstan-import-type IpBanShape from \OForum\Runtime\Shapes
 */
final class BanRoutes {
	public function __construct( private Bans $bans, private IpBansTable $table, private BanStore $store, private Members $members ) {}

	/** @return array{list<IpBanShape>, int} */
	public function index( int $page, int $per_page ): array {
		list( $rows, $total ) = $this->store->page( $page, $per_page );

		return array( $this->views( $rows ), $total );
	}

	/**
	 * @param BanAddressInput $input
	 * @return IpBanShape
	 */
	public function create( array $input ): array {
		$viewer = Viewer::current();
		Abilities::demand_writer( 'moderate', $viewer );
		if ( isset( $input['expires_at'] ) && $input['expires_at'] <= Time::sql() ) {
			throw Failure::invalid( 'expires_at', __( 'That time has passed. Pick a later one, or none for a lasting ban.', 'oforum' ) );
		}
		$this->bans->refuse_own_address( $viewer, $input['ip_address'], 'ip_address' );

		$id = $this->bans->add( $input, $viewer->id );

		return $this->views( $this->table->all( compact( 'id' ) ) )[0];
	}

	public function delete( int $id, Viewer $viewer ): void {
		Abilities::demand_writer( 'moderate', $viewer );
		$this->bans->lift( $id, $viewer->id );
	}

	/**
	 * @param list<array<string, mixed>> $rows
	 * @return list<IpBanShape>
	 */
	private function views( array $rows ): array {
		$members = $this->members->named_in( $rows, 'banned_by' );

		return array_map(
			static fn( array $row ): array => array(
				'id'         => (int) $row['id'],
				'ip_address' => (string) $row['ip_address'],
				'reason'     => (string) $row['reason'],
				'banned_by'  => $row['banned_by'] ? $members[ $row['banned_by'] ] : null,
				'expires_at' => Time::iso( $row['expires_at'] ),
				'created_at' => Time::iso( (string) $row['created_at'] ),
			),
			$rows
		);
	}
}
