<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Access\Users;
use OMobile\Runtime\Time;
use WP_User;

/**
 * A user as the app sees them.
 *
 * @internal
 * @phpstan-import-type UserShape from \OMobile\Runtime\Shapes
 */
final class Profile {
	/** @return UserShape */
	public static function of( WP_User $user ): array {
		return array(
			'id'            => $user->ID,
			'username'      => $user->user_login,
			'display_name'  => Users::plain_name( $user->display_name ),
			'email'         => $user->user_email,
			'roles'         => array_values( $user->roles ),
			'registered_at' => Time::iso( Time::sql( max( 0, Time::timestamp( $user->user_registered ) ) ) ),
		);
	}
}
