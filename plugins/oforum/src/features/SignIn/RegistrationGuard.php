<?php

declare( strict_types=1 );

namespace OForum\SignIn;

use OForum\Runtime\ClientAddress;
use OForum\Runtime\RateLimitStore;
use OForum\Runtime\Settings;
use WP_Error;

/**
 * A bot trap and a rate limit. They guard wp-login.php's form too, or a bot would only have to use that one.
 *
 * @internal
 */
final class RegistrationGuard {
	private const TRAP = 'of_remarks';

	public function __construct( private RateLimitStore $limits, private ClientAddress $address, private Settings $settings ) {}

	/** Screen readers and the Tab key skip what is hidden, and password managers fill no text area. */
	public static function print_trap(): void {
		printf( '<div hidden style="display:none"><textarea name="%s" autocomplete="off"></textarea></div>', esc_attr( self::TRAP ) );
	}

	public function check( mixed $errors ): mixed {
		if ( ! $errors instanceof WP_Error || ! did_action( 'login_form_register' ) ) {
			return $errors;
		}
		if ( '' !== FormAddress::sent( self::TRAP ) ) {
			return self::refusal( 'trapped' );
		}
		$limit = $this->settings->get( 'of_registrations_per_hour' );

		// Only accounts count, so one person's mistakes do not lock out those who share their address.
		$is_over = $limit && ! $errors->has_errors() && $this->limits->take( "register:{$this->address->network()}", $limit, HOUR_IN_SECONDS );

		return $is_over ? self::refusal( 'too_many' ) : $errors;
	}

	private static function refusal( string $notice ): WP_Error {
		return new WP_Error( "oforum_{$notice}", esc_html( Notices::of( array( $notice ) )[0]['text'] ) );
	}
}
