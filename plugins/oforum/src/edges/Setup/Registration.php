<?php

declare( strict_types=1 );

namespace OForum\Setup;

/**
 * Whether people can create an account. That is the site's switch, not the forum's, and a shop may have one of its own.
 *
 * @internal
 * @phpstan-type RegistrationSwitch array{option: string, on: string, off: string, role: string}
 */
final class Registration {
	/** @return array{is_open: bool, role: string, obstacle: string} */
	public function state(): array {
		$open = self::open_switches();
		$role = ( $open[0] ?? self::switches()[0] )['role'];

		return array(
			'is_open'  => (bool) $open,
			'role'     => translate_user_role( wp_roles()->get_names()[ $role ] ?? $role ),
			'obstacle' => self::obstacle( (bool) $open, $role ),
		);
	}

	public function set( bool $is_open ): void {
		$open = self::open_switches();

		if ( ! $is_open ) {
			foreach ( $open as $switch ) {
				update_option( $switch['option'], $switch['off'] );
			}
		} elseif ( ! $open ) {
			$switch = self::switches()[0];
			update_option( $switch['option'], $switch['on'] );
		}
	}

	private static function obstacle( bool $is_open, string $role ): string {
		if ( is_multisite() ) {
			return __( 'On a network, its administrator decides this under Network Admin > Settings.', 'oforum' );
		}
		if ( ! $is_open && get_role( $role )?->has_cap( 'edit_others_posts' ) ) {
			return __( 'New users would be able to edit this site. First set the New User Default Role under Settings > General to Subscriber.', 'oforum' );
		}

		return '';
	}

	/** @return list<RegistrationSwitch> */
	private static function open_switches(): array {
		$is_on = static fn( array $candidate ): bool => (string) get_option( $candidate['option'] ) === $candidate['on'];

		return array_values( array_filter( self::switches(), $is_on ) );
	}

	/** @return non-empty-list<RegistrationSwitch> */
	private static function switches(): array {
		$own = array(
			'option' => 'users_can_register',
			'on'     => '1',
			'off'    => '0',
			'role'   => (string) get_option( 'default_role' ),
		);

		/**
		 * Filters the options that let people register. Opening turns the first one on; closing turns all off.
		 *
		 * @internal
		 * @param non-empty-list<RegistrationSwitch> $switches
		 */
		return apply_filters( 'of_registration_switches', array( $own ) );
	}
}
