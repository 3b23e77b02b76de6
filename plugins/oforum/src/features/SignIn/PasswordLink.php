<?php

declare( strict_types=1 );

namespace OForum\SignIn;

use WP_User;

/**
 * The link in WordPress's mail that confirms an address or resets a password. It still leads to wp-login.php,
 * which takes the key out of the address, and from there to the forum's form.
 *
 * @internal
 */
final class PasswordLink {
	/** WordPress's own is sent to wp-login.php alone. Hosts' caches let cookies through whose names start like it. */
	private const COOKIE = 'wp-resetpass-oforum';

	public function __construct( private HandOver $hand_over ) {}

	public static function add_to_mail( mixed $mail ): mixed {
		if ( is_array( $mail ) && is_string( $mail['message'] ?? null ) ) {
			$with_form = 'wp-login.php?' . FormAddress::FIELD . '=' . rawurlencode( FormAddress::in_request() ) . '&';
			// On a network it would lead to the main site, which may have no forum.
			$mail['message'] = str_replace( network_site_url( 'wp-login.php?', 'login' ), site_url( $with_form, 'login' ), $mail['message'] );
		}

		return $mail;
	}

	public function open(): void {
		$held = self::cookie( 'wp-resetpass-' . constant( 'COOKIEHASH' ) );
		if ( '' !== $held && '' === FormAddress::sent( 'key' ) && ! $this->hand_over->is_needed( 'set-password' ) ) {
			self::set_cookie( $held, 0 );
			FormAddress::leave_for( FormAddress::of_step( FormAddress::in_request(), 'set-password' ) );
		}
	}

	/** @return array{user: WP_User, key: string}|null Null unless this browser has opened a link that still holds. */
	public static function opened(): ?array {
		list( $login, $key ) = explode( ':', self::cookie( self::COOKIE ), 2 ) + array( '', '' );

		$user = check_password_reset_key( $key, $login );

		return $user instanceof WP_User ? compact( 'user', 'key' ) : null;
	}

	public static function close(): void {
		self::set_cookie( '', 1 );
	}

	private static function cookie( string $name ): string {
		// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- WordPress checks the key in it.
		$value = wp_unslash( $_COOKIE[ $name ] ?? '' );

		return is_string( $value ) ? $value : '';
	}

	private static function set_cookie( string $value, int $expires ): void {
		setcookie( self::COOKIE, $value, $expires, '/', (string) constant( 'COOKIE_DOMAIN' ), is_ssl(), true );
	}
}
