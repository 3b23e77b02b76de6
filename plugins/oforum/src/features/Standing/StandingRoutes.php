<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Bans\Bans;
use OForum\Levels\Levels;
use OForum\Members\Directory;
use OForum\Moderation\AddressStore;
use OForum\Runtime\Failure;

/**
 * @internal
 * @phpstan-import-type ChangeStandingInput from \OForum\Runtime\Shapes
 * @phpstan-import-type OwnStandingShape from \OForum\Runtime\Shapes
 * @phpstan-import-type RemoveSpammerInput from \OForum\Runtime\Shapes
 * @phpstan-import-type StandingShape from \OForum\Runtime\Shapes
 */
final class StandingRoutes {
	public function __construct(
		private Standings $standings,
		private Authority $authority,
		private Sanctions $sanctions,
		private SpammerRemoval $removal,
		private Bans $bans,
		private AddressStore $addresses,
		private Directory $directory,
	) {}

	/** @return OwnStandingShape */
	public function own(): array {
		return $this->standings->own( get_current_user_id() );
	}

	/** @return StandingShape */
	public function get( int $id, Viewer $viewer ): array {
		$this->directory->demand( $id, $viewer );

		return $this->standings->of( $id, $viewer );
	}

	/**
	 * @param ChangeStandingInput $input
	 * @return StandingShape
	 */
	public function change( array $input ): array {
		$viewer = Viewer::current();
		$this->authority->demand( $viewer, $input['id'] );
		if ( Levels::MODERATOR === ( $input['level'] ?? null ) && ! Levels::is_admin( $viewer->id ) ) {
			throw new Failure( 'oforum_outranked', __( 'Only an administrator can make someone a moderator.', 'oforum' ), 403 );
		}
		$this->sanctions->change( $input, $viewer->id );

		return $this->standings->of( $input['id'], $viewer );
	}

	/**
	 * @param RemoveSpammerInput $input
	 * @return array{finished: bool}
	 */
	public function purge( array $input ): array {
		$viewer = Viewer::current();
		$this->authority->demand( $viewer, $input['id'] );

		$address = $input['ban_address'] ? $this->addresses->latest( $input['id'] ) : null;
		if ( $address ) {
			$this->bans->refuse_own_address( $viewer, $address, 'ban_address' );
			$this->bans->add(
				array(
					'ip_address' => $address,
					'reason'     => __( 'Spam', 'oforum' ),
				),
				$viewer->id
			);
		}

		return array( 'finished' => $this->removal->start( $input['id'], $viewer->id ) );
	}

	public function warn( int $id, string $message, Viewer $viewer ): void {
		$this->authority->demand( $viewer, $id );

		ModeratorAct::on_member( 'warn_user', $viewer->id, $id, $message )->announce();
	}
}
