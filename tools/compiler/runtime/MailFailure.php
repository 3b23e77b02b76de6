<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use WP_Error;

/**
 * Core tells why wp_mail() failed only to an action, and some of its senders do not even say that it did.
 *
 * @internal
 */
final class MailFailure {
	/**
	 * Returns why the mail failed, or null if WordPress took it.
	 *
	 * @param callable(): ?bool $send Returns what wp_mail() did, or null if it cannot know.
	 */
	public static function of( callable $send ): ?string {
		$cause    = null;
		$remember = static function ( WP_Error $error ) use ( &$cause ): void {
			$cause = $error->get_error_message();
		};

		add_action( 'wp_mail_failed', $remember );
		try {
			$was_taken = $send();
		} finally {
			remove_action( 'wp_mail_failed', $remember );
		}

		if ( null === $was_taken ) {
			return $cause;
		}

		// A mail plugin may have failed with one server, and succeeded with the next.
		return $was_taken ? null : $cause ?? __( 'WordPress could not send the mail.', 'plugin-slug' );
	}
}
