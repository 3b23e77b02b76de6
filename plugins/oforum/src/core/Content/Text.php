<?php

declare( strict_types=1 );

namespace OForum\Content;

use OForum\Runtime\LetterCase;

/**
 * Plain text, in and out of HTML. Unlike esc_html(), this keeps a typed `&amp;` as typed.
 *
 * @internal
 */
final class Text {
	/** Without a sign, 10³ would read 103. Ordinals and H₂O read well as they are. */
	private const RAISED = array(
		'#<sup>(?!(?:st|nd|rd|th)<|\[)#' => '^',
		'#(?<=\d)<sub>#'                 => '_',
	);

	public static function encode( string $text ): string {
		return htmlspecialchars( $text, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8' );
	}

	public static function decode( string $html ): string {
		return html_entity_decode( $html, ENT_QUOTES | ENT_HTML5 | ENT_SUBSTITUTE, 'UTF-8' );
	}

	/** Drops what neither HTML nor XML may hold, and spells each line break one way. */
	public static function printable( string $text ): string {
		return (string) preg_replace( array( '/\r\n?/', '/[\x00-\x08\x0B\x0C\x0E-\x1F]|\xEF\xBF[\xBE\xBF]/' ), array( "\n", '' ), $text );
	}

	public static function line( string $text ): string {
		return trim( (string) preg_replace( '/[ \t\n]+/', ' ', self::printable( $text ) ) );
	}

	/** The words of a sanitised post, on one line. */
	public static function of_html( string $html ): string {
		$rules = self::RAISED + array(
			'#</?(?:a|strong|em|u|s|code|sup|sub)\b[^>]*>#' => '',
			'/<[^>]*>/' => ' ',
		);

		return self::line( self::decode( (string) preg_replace( array_keys( $rules ), $rules, $html ) ) );
	}

	/** The first words of a sanitised post, for a list or a notice. They give no spoiler away. */
	public static function excerpt( string $html, int $length ): string {
		return self::shorten( self::of_html( Spoilers::leave_out( $html ) ), $length );
	}

	public static function is_blank( string $text ): bool {
		return ! preg_match( '/[^\s\p{Z}\p{Cf}]/u', $text );
	}

	/** Some hosts lack ctype_digit(). */
	public static function is_number( string $text ): bool {
		return 1 === preg_match( '/^\d+$/D', $text );
	}

	public static function shorten( string $text, int $length ): string {
		return mb_strlen( $text ) > $length ? rtrim( mb_substr( $text, 0, $length ) ) . '…' : $text;
	}

	/** Letters of any script stay in an address; a text without any gets the fallback. */
	public static function slug( string $text, string $fallback ): string {
		$words = preg_replace( array( '/[\'’\x{FE00}-\x{FE0F}\x{20E3}]/u', '/[^\p{L}\p{M}\p{N}_]+/u' ), array( '', ' ' ), $text );

		// Core lowers the case of other scripts only with mbstring.
		return sanitize_title( function_exists( 'mb_strtolower' ) ? (string) $words : LetterCase::lower( (string) $words ), $fallback );
	}

	/** A three-byte database would refuse the whole row for one emoji. */
	public static function storable( string $text ): string {
		global $wpdb;

		$text = self::printable( $text );

		return in_array( $wpdb->charset, array( 'utf8', 'utf8mb3' ), true ) ? (string) preg_replace( '/[\x{10000}-\x{10FFFF}]/u', "\u{FFFD}", $text ) : $text;
	}

	/** Sanitised HTML as text that keeps its paragraphs, lists, rows and links. */
	public static function plain( string $html ): string {
		$rules = self::RAISED + array(
			'~(?:</p>)?</t[dh]>(?=<t[dh])~'                => ' | ',
			'~(?:</p>)?</t[dh]></tr>|</table>|</summary>~' => "\n",
			'~<a href="(https?://)?([^"]*)"[^>]*>(\1?\2)</a>~' => '$3',
			'~<a href="([^"]*)"[^>]*>(.*?)</a>~s'          => '$2 ($1)',
			'~<li>(?:<p>)?~'                               => '- ',
			'~<blockquote>(?:<p>)?~'                       => '&gt; ',
			'~<br>|(?:</p>)?</li>~'                        => "\n",
			'~</(?:p|pre|ul|ol|h\d)>|<hr>~'                => "\n\n",
			'~<[^>]*>~'                                    => '',
		);

		return trim( self::decode( (string) preg_replace( array_keys( $rules ), $rules, $html ) ) );
	}
}
