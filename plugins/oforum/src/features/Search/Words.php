<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Runtime\LetterCase;

/**
 * Splits text into the tokens of the search index.
 *
 * A full-text index skips short and common words, splits at spaces only, and compares by the site's
 * collation. So words are folded here, scripts without spaces become pairs of characters, and each
 * token is written as plain ASCII behind a prefix, which no server setting will drop.
 *
 * @internal
 */
final class Words {
	/** Korean has spaces, but joins its particles to the word. */
	private const UNSPACED = '\x{0E00}-\x{0EFF}\x{1000}-\x{109F}\x{1780}-\x{17FF}' // Thai, Lao, Burmese, Khmer.
		. '\x{3005}-\x{3007}\x{3041}-\x{30FA}\x{30FC}-\x{30FF}\x{FF66}-\x{FF9F}' // Kana, and marks that stand in words.
		. '\x{3400}-\x{9FFF}\x{F900}-\x{FAFF}\x{20000}-\x{323AF}' // Han.
		. '\x{AC00}-\x{D7AF}'; // Hangul.

	/** Accents, Hebrew and Arabic vowel points, and variation selectors. */
	private const MARKS = '/[\x{0300}-\x{036F}\x{0591}-\x{05C7}\x{064B}-\x{065F}\x{FE00}-\x{FE0F}]/u';

	/** A run of an unspaced script, a word, or an emoji. */
	public const PATTERN = '/[' . self::UNSPACED . ']++|[^\P{Xan}' . self::UNSPACED . '](?:[^\P{Xan}' . self::UNSPACED . ']|\p{M})*+|\p{So}/u';

	/** What remove_accents() leaves, or gets wrong for search. */
	private const LETTERS = array(
		'ß' => 'ss',
		'ё' => 'е',
		'ά' => 'α',
		'έ' => 'ε',
		'ή' => 'η',
		'ί' => 'ι',
		'ϊ' => 'ι',
		'ΐ' => 'ι',
		'ό' => 'ο',
		'ύ' => 'υ',
		'ϋ' => 'υ',
		'ΰ' => 'υ',
		'ώ' => 'ω',
		'ς' => 'σ',
		'أ' => 'ا',
		'إ' => 'ا',
		'آ' => 'ا',
	);

	/** InnoDB skips tokens of over 84 characters. */
	private const MAX_TOKEN = 81;

	/** @return list<string> */
	public static function in( string $text ): array {
		preg_match_all( self::PATTERN, $text, $found );

		return array_values( array_filter( array_map( array( self::class, 'fold' ), $found[0] ), static fn( string $word ): bool => '' !== $word ) );
	}

	/** Lower case, without accents or the vowel points of Hebrew and Arabic. */
	public static function fold( string $word ): string {
		if ( ! preg_match( '/[\x80-\xFF]/', $word ) ) {
			return strtolower( $word );
		}
		if ( self::is_unspaced( $word ) ) {
			return $word;
		}
		$word = strtr( LetterCase::lower( $word ), self::LETTERS );

		// With a fixed locale, or the index would depend on the language of whoever posts.
		return strtolower( (string) preg_replace( self::MARKS, '', remove_accents( $word, 'en_US' ) ) );
	}

	public static function is_unspaced( string $word ): bool {
		return 1 === preg_match( '/^[' . self::UNSPACED . ']/u', $word );
	}

	/** @return list<string> Each character with the next. The last stands alone, so that every character starts one. */
	public static function pairs( string $run ): array {
		preg_match_all( '/(?=(..?))/us', $run, $found );

		return $found[1];
	}

	public static function token( string $word ): string {
		return substr( preg_match( '/[^a-z0-9]/', $word ) ? 'qzx' . bin2hex( $word ) : "qzw{$word}", 0, self::MAX_TOKEN );
	}

	/** With a space at each end, for LIKE. */
	public static function index( string $text ): string {
		$tokens = ' ';
		foreach ( self::in( $text ) as $word ) {
			foreach ( self::is_unspaced( $word ) ? self::pairs( $word ) : array( $word ) as $part ) {
				$tokens .= self::token( $part ) . ' ';
			}
		}

		return $tokens;
	}
}
