<?php

declare( strict_types=1 );

namespace OForum\Blocking;

use OForum\Members\Members;
use OForum\Runtime\Failure;
use OForum\Runtime\Lifecycle\Installer;

/**
 * A block changes only what its maker is shown and told, so a banned member may make one too.
 *
 * @internal
 */
final class Blocks {
	private const MOST = 1000;

	public function __construct( private BlockStore $store, private Installer $installer ) {}

	public function add( int $user_id, int $blocked_id ): void {
		Members::demand( $blocked_id );
		if ( $user_id === $blocked_id ) {
			throw Failure::invalid( 'member_id', __( 'You cannot block yourself.', 'oforum' ) );
		}
		if ( count( array_diff( $this->store->of( $user_id ), array( $blocked_id ) ) ) >= self::MOST ) {
			/* translators: %s: a number. */
			throw new Failure( 'oforum_too_many_blocks', sprintf( __( 'You can block up to %s members. Unblock one first.', 'oforum' ), number_format_i18n( self::MOST ) ), 409 );
		}

		$this->store->add( $user_id, $blocked_id );
	}

	/** On a network, core says the same of someone who only left the site. */
	public function user_deleted( int $user_id ): void {
		if ( ! get_userdata( $user_id ) && $this->installer->is_ready() ) {
			$this->store->delete_against( $user_id );
		}
	}
}
