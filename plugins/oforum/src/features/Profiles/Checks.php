<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Content\Text;
use OForum\Runtime\Failure;
use OForum\Runtime\PublicName;
use OForum\Spam\WordLists;
use WP_User;

/**
 * Turns what was typed into what is stored, or says what is wrong with it.
 *
 * @internal
 */
final class Checks {
	public const NAME_LENGTH = 60;
	public const BIO_LENGTH  = 1000;
	public const LINE_LENGTH = 200;
	public const LINKS       = 3;

	public static function name( string $typed, WP_User $user ): string {
		// Marks that turn the writing's direction could make a name read as another.
		$name = self::words( 'name', Text::line( (string) preg_replace( '/[\x{202A}-\x{202E}\x{2066}-\x{2069}]/u', '', $typed ) ), self::NAME_LENGTH );
		if ( Text::is_blank( $name ) ) {
			throw Failure::invalid( 'name', __( 'Enter a name.', 'oforum' ) );
		}
		if ( PublicName::gives_address_away( $name, $user ) ) {
			throw Failure::invalid( 'name', __( 'Everyone sees your name, so it cannot be an email address.', 'oforum' ) );
		}
		if ( StaffNames::is_reserved( $name, $user->ID ) ) {
			throw Failure::invalid( 'name', __( 'That name could be taken for one of this forum’s staff. Choose another.', 'oforum' ) );
		}

		return $name;
	}

	/**
	 * @param array<string> $typed
	 * @return list<string>
	 */
	public static function links( array $typed ): array {
		$links = array();
		foreach ( array_slice( array_filter( array_map( 'trim', $typed ) ), 0, self::LINKS ) as $link ) {
			$url   = preg_match( '/^[a-z][a-z0-9+-]*:/i', $link ) ? $link : "https://{$link}";
			$parts = (array) wp_parse_url( $url );
			// With a user's name in it, an address can seem to be another site's.
			if ( ! preg_match( '#^https?://[^\s\\\\]+$#iu', $url ) || ! str_contains( $parts['host'] ?? '', '.' ) || isset( $parts['user'] ) ) {
				/* translators: %s: what was typed. */
				throw Failure::invalid( 'links', sprintf( __( '“%s” is not a web address. Write it like https://example.com.', 'oforum' ), $link ) );
			}
			$links[] = self::words( 'links', esc_url_raw( $url ), self::LINE_LENGTH );
		}

		return array_values( array_unique( $links ) );
	}

	/** A profile has no approval queue, so the words that would make a post wait are refused too. */
	public static function words( string $field, string $typed, int $longest ): string {
		$text = trim( Text::printable( $typed ) );
		if ( mb_strlen( $text ) > $longest ) {
			/* translators: 1: the first words of a text, 2: a number. */
			$message = __( '“%1$s…” is too long: the limit is %2$s characters.', 'oforum' );

			throw Failure::invalid( $field, sprintf( $message, mb_substr( $text, 0, 20 ), number_format_i18n( $longest ) ) );
		}
		$word = WordLists::find( 'disallowed_keys', $text ) ?? WordLists::find( 'moderation_keys', $text );
		if ( null !== $word ) {
			/* translators: %s: a word. */
			$message = __( 'This site does not allow “%s” in a profile, even inside another word.', 'oforum' );

			throw Failure::invalid( $field, sprintf( $message, $word ) );
		}

		return $text;
	}
}
