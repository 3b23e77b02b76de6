<?php

declare( strict_types=1 );

namespace OForum\Bans;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Runtime\AddressRange;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\Failure;

/**
 * Addresses and ranges that may not write.
 *
 * @internal
 * @phpstan-import-type BanAddressInput from \OForum\Runtime\Shapes
 */
final class Bans {
	public function __construct( private BanStore $store, private ClientAddress $client ) {}

	public function covers( string $address ): bool {
		$address = (string) AddressRange::parse( $address );
		foreach ( '' === $address ? array() : $this->store->candidates( $address ) as $range ) {
			if ( $range === $address || AddressRange::parse( $range )?->contains( $address ) ) {
				return true;
			}
		}

		return false;
	}

	/** @param BanAddressInput $input */
	public function add( array $input, int $mod_id ): int {
		$id = $this->store->save( $input['ip_address'], $mod_id, $input['reason'], $input['expires_at'] ?? null );
		( new ModeratorAct( 'ip_ban', $mod_id, 'ip', $id, trim( "{$input['ip_address']} {$input['reason']}" ) ) )->announce();

		return $id;
	}

	/** A moderator whom their own ban covered could not lift it. Administrators are never held by one. */
	public function spare( Viewer $viewer, string $range, string $field ): void {
		if ( ! Levels::is_admin( $viewer->id ) && AddressRange::parse( $range )?->contains( $this->client->get() ) ) {
			throw Failure::invalid( $field, __( 'That ban would cover your own address, and lock you out. Ask an administrator.', 'oforum' ) );
		}
	}

	public function lift( int $id, int $mod_id ): void {
		$ban = $this->store->find( $id ) ?? throw new Failure( 'oforum_ban_not_found', __( 'There is no such ban. It may have been lifted.', 'oforum' ), 404 );

		$this->store->delete( $id );
		( new ModeratorAct( 'ip_unban', $mod_id, 'ip', $id, $ban['ip_address'] ) )->announce();
	}

	public function lift_address( string $address, int $mod_id ): void {
		$this->lift( $this->store->id_of( (string) AddressRange::parse( $address ) ), $mod_id );
	}
}
