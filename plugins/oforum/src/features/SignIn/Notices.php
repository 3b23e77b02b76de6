<?php

declare( strict_types=1 );

namespace OForum\SignIn;

/**
 * What the forms can say. An address names a notice by its key, so no link can put words of its own on the page.
 *
 * @internal
 */
final class Notices {
	/**
	 * @param list<string> $keys
	 * @return list<array{text: string, is_error: bool}>
	 */
	public static function of( array $keys ): array {
		$news   = array(
			'registered'   => __( 'We have sent you a link. Open it to confirm your address and choose a password. If nothing arrives, look in your spam folder.', 'oforum' ),
			'link_sent'    => __( 'If that account exists, we have sent it a link to choose a new password.', 'oforum' ),
			'password_set' => __( 'Your password is saved. Sign in with it to continue.', 'oforum' ),
			'closed'       => __( 'This site takes no new accounts at present. If you have one, sign in.', 'oforum' ),
		);
		$errors = array(
			'wrong'            => __( 'That name or password is wrong. Try again, or reset your password.', 'oforum' ),
			'no_name'          => __( 'Enter your username or email address.', 'oforum' ),
			'invalid_username' => __( 'That username cannot be used. Choose one of the letters a to z, digits, dots and dashes.', 'oforum' ),
			'username_exists'  => __( 'That username is taken. Choose another.', 'oforum' ),
			'invalid_email'    => __( 'That is not an email address. Check it for a typing mistake.', 'oforum' ),
			'email_exists'     => __( 'That email address has an account. Sign in, or reset its password.', 'oforum' ),
			'too_many'         => __( 'Too many accounts were made from your network in the last hour. Try again later.', 'oforum' ),
			'trapped'          => __( 'A hidden field was filled in, as a program would do. Turn off any form filler and try again.', 'oforum' ),
			'mismatch'         => __( 'The two passwords differ, or are only spaces. Type them again.', 'oforum' ),
			'link_expired'     => __( 'That link has expired or was used already. Ask for a new one.', 'oforum' ),
			'mail_failed'      => __( 'This site could not send the mail. Try again later, or tell its owner.', 'oforum' ),
			'welcome_failed'   => __( 'Your account was made, but this site could not send its mail. Ask for the link again here, or tell the site’s owner.', 'oforum' ),
		);

		$notices = array();
		foreach ( array_intersect_key( $news + $errors, array_flip( $keys ) ) as $key => $text ) {
			$notices[] = array(
				'text'     => $text,
				'is_error' => isset( $errors[ $key ] ),
			);
		}

		return $notices;
	}
}
