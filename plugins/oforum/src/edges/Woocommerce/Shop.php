<?php

declare( strict_types=1 );

namespace OForum\Woocommerce;

/**
 * @internal
 * @phpstan-import-type RegistrationSwitch from \OForum\Setup\Registration
 */
final class Shop {
	private const REGISTRATION = 'woocommerce_enable_myaccount_registration';

	/** Then WordPress's sign-in page has no link to register, and is a dead end for a newcomer. */
	public static function alone_takes_registrations(): bool {
		return 'yes' === get_option( self::REGISTRATION ) && ! get_option( 'users_can_register' );
	}

	public static function takes_registrations( bool $elsewhere ): bool {
		return $elsewhere || self::alone_takes_registrations();
	}

	/**
	 * @param list<RegistrationSwitch> $switches
	 * @return list<RegistrationSwitch>
	 */
	public static function add_registration_switch( array $switches ): array {
		$shop = array(
			'option' => self::REGISTRATION,
			'on'     => 'yes',
			'off'    => 'no',
			'role'   => 'customer',
		);

		return array( $shop, ...$switches );
	}
}
