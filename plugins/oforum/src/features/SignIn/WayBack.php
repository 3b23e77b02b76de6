<?php

declare( strict_types=1 );

namespace OForum\SignIn;

use OForum\Levels\Levels;
use OForum\Permalinks\Urls;
use WP_User;

/**
 * WordPress's own forms forget where a newcomer came from, and end in wp-admin. A cookie holds the page until
 * the account exists, and then the account does, since its mail may be opened on another device.
 *
 * @internal
 */
final class WayBack {
	private const NAME = 'of_way_back';

	public function __construct( private Urls $urls ) {}

	public static function remember( string $url ): void {
		self::set_cookie( $url, time() + DAY_IN_SECONDS );
	}

	/** Runs on wp-login.php. */
	public function note(): void {
		$url = FormAddress::within_site( FormAddress::sent( 'redirect_to' ) );
		if ( '' !== $url && ! FormAddress::is_in_request() && $this->is_in_forum( $url ) ) {
			self::remember( $url );
		}
	}

	public static function keep( int $user_id ): void {
		// The sign-in page sends on whoever is signed in.
		$url = FormAddress::is_in_request() ? FormAddress::in_request() : self::in_cookie();
		if ( '' !== $url && ! is_user_logged_in() ) {
			Levels::set_option( self::NAME, $user_id, $url );
		}
	}

	public static function take( mixed $url, mixed $requested = '', mixed $user = null ): mixed {
		if ( ! $user instanceof WP_User ) {
			return $url;
		}
		$kept = Levels::option( self::NAME, $user->ID );
		$back = '' === $kept ? self::in_cookie() : $kept;
		if ( '' === $back ) {
			return $url;
		}
		Levels::set_option( self::NAME, $user->ID, null );
		self::set_cookie( '', 1 );

		// Someone who writes for the site may well want wp-admin.
		return in_array( $url, array( '', admin_url() ), true ) && ! $user->has_cap( 'edit_posts' ) ? $back : $url;
	}

	private function is_in_forum( string $url ): bool {
		$is_below = str_starts_with( $url, $this->urls->forum() ) && ! str_starts_with( $url, admin_url() );

		return $is_below || $this->urls->is_thread( $url );
	}

	private static function in_cookie(): string {
		// phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Validated below.
		$url = wp_unslash( $_COOKIE[ self::NAME ] ?? '' );

		return is_string( $url ) ? FormAddress::within_site( $url ) : '';
	}

	private static function set_cookie( string $value, int $expires ): void {
		if ( ! headers_sent() ) {
			setcookie( self::NAME, $value, $expires, '/', (string) constant( 'COOKIE_DOMAIN' ), is_ssl(), true );
		}
	}
}
