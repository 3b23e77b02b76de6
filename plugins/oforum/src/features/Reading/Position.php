<?php

declare( strict_types=1 );

namespace OForum\Reading;

use OForum\Levels\Levels;
use OForum\Members\Members;

/**
 * A place in a thread, whose posts stand in the order of their time and then their id.
 *
 * @internal
 */
final class Position {
	public function __construct( public string $at, public int $id ) {}

	public function is_before( string $at, int $id ): bool {
		return array( $this->at, $this->id ) < array( $at, $id );
	}

	/** All before this counts as read: what was there when the member joined, or last marked all as read. */
	public static function floor( int $user_id ): self {
		$marked = explode( '|', Levels::option( 'of_read_before', $user_id ) );

		return isset( $marked[1] ) ? new self( $marked[0], (int) $marked[1] ) : new self( Members::demand( $user_id )->user_registered, 0 );
	}

	public static function forget_floor( int $user_id ): void {
		Levels::set_option( 'of_read_before', $user_id, null );
	}
}
