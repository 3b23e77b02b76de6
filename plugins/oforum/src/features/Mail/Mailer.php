<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Content\Text;
use PHPMailer\PHPMailer\PHPMailer;
use Throwable;

// phpcs:disable WordPress.NamingConventions.ValidVariableName -- PHPMailer's own names.

/**
 * Hands a letter to wp_mail(), so that a site's mail plugin applies.
 *
 * @internal
 */
final class Mailer {
	public function send( string $to, Letter $letter ): bool {
		$headers = array( 'Content-Type: text/html; charset=UTF-8', 'Auto-Submitted: auto-generated' );
		if ( $letter->unsubscribe_url ) {
			array_push( $headers, "List-Unsubscribe: <{$letter->unsubscribe_url}>", 'List-Unsubscribe-Post: List-Unsubscribe=One-Click' );
		}
		$finish = static fn( object $mail ) => $mail instanceof PHPMailer ? self::finish( $mail, $letter ) : null;

		// Core would turn each emoji into an image that the reader fetches from wordpress.org.
		$has_images = remove_filter( 'wp_mail', 'wp_staticize_emoji_for_email' );
		// Last, when a mail plugin has chosen the transport.
		add_action( 'phpmailer_init', $finish, PHP_INT_MAX );
		try {
			// A title that looks like an encoded word would be decoded by the reader's mail program.
			return (bool) wp_mail( $to, str_replace( '=?', "=\u{200B}?", Text::line( $letter->subject ) ), $letter->html, $headers );
		} catch ( Throwable $error ) {
			// phpcs:ignore WordPress.PHP.DevelopmentFunctions.error_log_error_log -- Some mail plugins throw. The owner needs the cause.
			error_log( "OForum could not send a mail: {$error->getMessage()}" );

			return false;
		} finally {
			remove_action( 'phpmailer_init', $finish, PHP_INT_MAX );
			if ( $has_images ) {
				add_filter( 'wp_mail', 'wp_staticize_emoji_for_email' );
			}
			// Older versions of WordPress would send it again with the next mail, to someone else.
			if ( ( $GLOBALS['phpmailer'] ?? null ) instanceof PHPMailer ) {
				$GLOBALS['phpmailer']->AltBody = '';
			}
		}
	}

	private static function finish( PHPMailer $mail, Letter $letter ): void {
		$mail->AltBody = $letter->text;
		if ( 'mail' !== $mail->Mailer ) {
			return;
		}

		// For PHP's mail(), PHPMailer encodes a long header value, and mail providers then ignore the link.
		// It leaves a name alone, so the link goes there, and the colon after it into a comment.
		$headers = $mail->getCustomHeaders();
		$mail->clearCustomHeaders();
		foreach ( $headers as list( $name, $value ) ) {
			if ( 'List-Unsubscribe' === $name ) {
				$mail->addCustomHeader( "{$name}: {$value} (see", 'RFC 8058)' );
			} else {
				$mail->addCustomHeader( $name, $value );
			}
		}
	}
}
