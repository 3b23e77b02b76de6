<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Runtime\Lifecycle\Installer;
use OForum\Runtime\Lifecycle\Sites;

/**
 * Takes a member's name off their posts, and has each feature delete what it keeps about them.
 *
 * @internal
 */
final class Forgetting {
	public function __construct( private CascadeStore $store, private Installer $installer ) {}

	/** Before core deletes a member's posts, or puts them in someone else's name. */
	public function forget_member( int $user_id ): void {
		if ( $this->installer->is_ready() ) {
			/** @internal */
			do_action( 'of_forgetting_member', $user_id );
			$this->store->disown( $user_id );
		}
	}

	public function forget_network_member( int $user_id ): void {
		foreach ( array_keys( get_blogs_of_user( $user_id, true ) ) as $site_id ) {
			Sites::on( (int) $site_id, fn() => $this->forget_member( $user_id ) );
		}
	}

	/** Core would hand a removed member's posts to another, and fire no hook for those posts. */
	public function on_leaving_site( int $user_id, int $site_id, mixed $heir = null ): void {
		if ( $heir ) {
			$this->forget_member( $user_id );
		}
	}
}
