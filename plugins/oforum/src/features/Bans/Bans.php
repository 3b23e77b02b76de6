<?php

declare( strict_types=1 );

namespace OForum\Bans;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Levels\Levels;
use OForum\Runtime\AddressRange;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;
use OForum\Tables\IpBansTable;

/**
 * Addresses and ranges that may not write.
 *
 * @internal
 * @phpstan-import-type BanAddressInput from \OForum\Runtime\Shapes
 */
final class Bans {
	public function __construct( private IpBansTable $table, private BanStore $store, private ClientAddress $client ) {}

	public function covers( string $address ): bool {
		$address = (string) AddressRange::parse( $address );
		foreach ( '' === $address ? array() : $this->store->candidates( $address ) as $range ) {
			if ( $range === $address || AddressRange::parse( $range )?->contains( $address ) ) {
				return true;
			}
		}

		return false;
	}

	/**
	 * Replaces any earlier ban of the address.
	 *
	 * @param BanAddressInput $input
	 */
	public function add( array $input, int $mod_id ): int {
		$this->table->upsert(
			array(
				'ip_address' => $input['ip_address'],
				'reason'     => Text::storable( $input['reason'] ),
				'banned_by'  => $mod_id,
				'expires_at' => $input['expires_at'] ?? null,
				'created_at' => Time::sql(),
			)
		);
		$id = $this->id_of( $input['ip_address'] );
		( new ModeratorAct( 'ip_ban', $mod_id, 'ip', $id, trim( "{$input['ip_address']} {$input['reason']}" ) ) )->announce();

		return $id;
	}

	/** A moderator whom their own ban covered could not lift it. Administrators are never held by one. */
	public function refuse_own_address( Viewer $viewer, string $range, string $field ): void {
		if ( ! Levels::is_admin( $viewer->id ) && AddressRange::parse( $range )?->contains( $this->client->get() ) ) {
			throw Failure::invalid( $field, __( 'That ban would cover your own address, and lock you out. Ask an administrator.', 'oforum' ) );
		}
	}

	public function lift( int $id, int $mod_id ): void {
		$ban = $this->table->find( compact( 'id' ) );
		if ( ! $ban ) {
			throw new Failure( 'oforum_ban_not_found', __( 'There is no such ban. It may have been lifted.', 'oforum' ), 404 );
		}

		$this->table->delete( compact( 'id' ) );
		( new ModeratorAct( 'ip_unban', $mod_id, 'ip', $id, $ban['ip_address'] ) )->announce();
	}

	public function lift_address( string $address, int $mod_id ): void {
		$this->lift( $this->id_of( (string) AddressRange::parse( $address ) ), $mod_id );
	}

	private function id_of( string $ip_address ): int {
		return $this->table->find( compact( 'ip_address' ) )['id'] ?? 0;
	}
}
