<?php

declare( strict_types=1 );

namespace OForum\Pmpro;

/** @internal */
final class Memberships {
	/** Given no page, it would look at whichever post is being shown. */
	public static function admits( mixed $open, int $page_id, int $user_id ): bool {
		return $open && ( ! get_post( $page_id ) || pmpro_has_membership_access( $page_id, $user_id ) );
	}

	public static function message( string $others, int $page_id ): string {
		if ( ! get_post( $page_id ) ) {
			return $others;
		}
		$answer = pmpro_has_membership_access( $page_id, get_current_user_id(), true );

		// Whether they may, and the ids and names of the levels that may.
		return is_array( $answer ) && ! $answer[0] ? pmpro_get_no_access_message( '', $answer[1], $answer[2] ) : $others;
	}
}
