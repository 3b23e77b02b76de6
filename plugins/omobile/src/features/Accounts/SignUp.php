<?php

declare( strict_types=1 );

namespace OMobile\Accounts;

use OMobile\Runtime\Failure;
use OMobile\Runtime\PublicName;
use WP_Error;

/**
 * Creates an account under the rules of the site's own registration form.
 *
 * @internal
 * @phpstan-import-type SignUpInput from \OMobile\Runtime\Shapes
 */
final class SignUp {
	public function __construct( private AccountMail $mail, private NameLocks $locks ) {}

	/** @param SignUpInput $input */
	public function create( array $input ): int {
		/**
		 * Filters whether people may sign up.
		 *
		 * @internal
		 * @param bool $is_open
		 */
		if ( ! apply_filters( 'omobile_signup_is_open', (bool) get_option( 'users_can_register' ) ) ) {
			throw new Failure( 'omobile_signup_closed', __( 'This site does not let people register.', 'omobile' ), 403 );
		}
		$login = $input['username'];
		$email = $input['email'];

		// An @ would let a name stand in for someone else's email address at sign-in.
		if ( sanitize_user( $login, true ) !== $login || str_contains( $login, '@' ) ) {
			throw Failure::invalid( 'username', __( 'username may have only unaccented letters, digits, spaces and _ . -', 'omobile' ) );
		}
		if ( ! is_email( $email ) || ( is_multisite() && ! self::network_accepts( $email ) ) ) {
			throw Failure::invalid( 'email', __( 'email is not an address that this site accepts. Check its spelling, or use another.', 'omobile' ) );
		}
		$password = Accounts::acceptable( 'password', $input['password'] );

		// Other people see the display name, and some apps fill it with the email address.
		$name = $input['display_name'] ?? $login;
		$name = PublicName::has_address( $name ) ? $login : $name;

		$id = $this->locks->while_holding( $login, $email, static fn(): int => self::insert( $login, $email, $password, $name ) );
		$this->mail->queue( 'new_user', $login );

		return $id;
	}

	private static function insert( string $login, string $email, string $password, string $display_name ): int {
		if ( username_exists( $login ) || email_exists( $email ) ) {
			throw new Failure( 'omobile_name_taken', __( 'This username or email address is taken. Choose another, or reset your password.', 'omobile' ), 409 );
		}

		/**
		 * Filters the function that creates the user.
		 *
		 * @internal
		 * @param callable(array<string, string>): (int|WP_Error) $create_user Takes and gives what wp_insert_user() does.
		 */
		$create_user = apply_filters( 'omobile_signup_user_creator', 'wp_insert_user' );

		/** This filter is documented in wp-includes/user.php */
		$objections = apply_filters( 'registration_errors', new WP_Error(), $login, $email );
		$id         = $objections->has_errors() ? $objections : $create_user(
			array(
				'user_login'   => $login,
				'user_email'   => wp_slash( $email ),
				'user_pass'    => $password,
				'display_name' => wp_slash( $display_name ),
			)
		);
		if ( is_wp_error( $id ) ) {
			throw new Failure( 'omobile_signup_refused', wp_strip_all_tags( $id->get_error_message() ) );
		}

		return $id;
	}

	private static function network_accepts( string $email ): bool {
		$domains = array_map( 'strtolower', array_filter( (array) get_site_option( 'limited_email_domains' ) ) );

		return ! is_email_address_unsafe( $email ) && ( ! $domains || in_array( strtolower( explode( '@', $email )[1] ), $domains, true ) );
	}
}
