<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Lower case in any script. Some hosts lack mbstring, and WordPress stands in only for mb_strlen()
 * and mb_substr().
 *
 * @internal
 */
final class LetterCase {
	/**
	 * How far a small letter lies from its capital in Unicode, the most common distance first. These
	 * cover Latin, Greek, Cyrillic, Armenian, Georgian and the full-width forms, but for a few rare letters.
	 */
	private const DISTANCES =
		array( 32, 1, 80, 48, -8, -3008, 37, 38, 63, 64, 15, -121, 202, 203, 205, 206, 207, 209, 210, 211, 213, 214, 217, 218, 219, 79, -7615 );

	public static function lower( string $text ): string {
		return function_exists( 'mb_strtolower' ) ? mb_strtolower( $text, 'UTF-8' ) : self::lower_without_mbstring( $text );
	}

	public static function lower_without_mbstring( string $text ): string {
		// The dotted capital I is the one letter that becomes two.
		$text = str_replace( 'İ', "i\u{0307}", $text );

		return preg_replace_callback( '/\p{Lu}/u', static fn( array $found ): string => self::small_letter( $found[0] ), $text ) ?? $text;
	}

	/** PCRE knows which letters are a pair, but can only be asked about one candidate at a time. */
	private static function small_letter( string $capital ): string {
		foreach ( self::DISTANCES as $distance ) {
			$candidate = html_entity_decode( '&#' . ( self::code_point( $capital ) + $distance ) . ';', ENT_NOQUOTES, 'UTF-8' );
			if ( preg_match( '/^(\p{Lu})(?=\p{Ll}$)(?i)\1$/uD', $capital . $candidate ) ) {
				return $candidate;
			}
		}

		return $capital;
	}

	private static function code_point( string $character ): int {
		$length = strlen( $character );
		$point  = 1 === $length ? ord( $character ) : ord( $character[0] ) & ( 0xFF >> ( $length + 1 ) );
		for ( $index = 1; $index < $length; $index++ ) {
			$point = ( $point << 6 ) | ( ord( $character[ $index ] ) & 0x3F );
		}

		return $point;
	}
}
