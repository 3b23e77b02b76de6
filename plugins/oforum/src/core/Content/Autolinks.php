<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * Makes links of the web addresses in a post's text, outside code and other links.
 *
 * @internal
 */
final class Autolinks {
	/** It ends at a space, a quotation mark, or the punctuation of a script that has no spaces. */
	private const ADDRESS = '(?<![A-Za-z0-9@./=-])(?:https?://|www\.)[\p{L}\p{N}\[][^\s\p{Z}<>"`“”‘’«»…、。，；！？（）「」『』【】]*+';

	private const MARKDOWN_LINK = '(?<![\w\]])!?\[([^\[\]\n]{1,300})\]\((https?://(?:[^\s()]++|\([^\s()]*+\))++)\)';

	private const OPENERS = array(
		')' => '(',
		']' => '[',
		'}' => '{',
	);

	/**
	 * @param string $html          Sanitised, as the result is.
	 * @param bool   $was_text_only Then `[label](address)` is a link too. An editor has made its own links of those that were meant.
	 */
	public static function add( string $html, bool $was_text_only ): string {
		if ( ! preg_match( '~https?://|www\.~i', $html ) ) {
			return $html;
		}
		$parts = (array) preg_split( '/(<[^>]*>)/', $html, -1, PREG_SPLIT_DELIM_CAPTURE );
		$depth = 0;

		foreach ( $parts as $index => $part ) {
			if ( 0 === $index % 2 ) {
				$parts[ $index ] = $depth ? $part : self::in_text( Text::decode( (string) $part ), $was_text_only ) ?? $part;
			} elseif ( preg_match( '#^<(/?)(?:a|code|pre|summary)\b#', (string) $part, $tag ) ) {
				$depth += $tag[1] ? -1 : 1;
			}
		}
		$linked = implode( '', $parts );

		return $linked === $html ? $html : Sanitiser::clean( $linked );
	}

	/** Null for a text too tangled for the pattern. */
	private static function in_text( string $text, bool $reads_markdown ): ?string {
		$markdown = $reads_markdown ? self::MARKDOWN_LINK : '(*FAIL)()()';
		$replace  = static function ( array $found ): string {
			if ( isset( $found[3] ) ) {
				$address = self::without_punctuation( $found[3] );

				return self::link( $address, $address ) . Text::encode( substr( $found[3], strlen( $address ) ) );
			}

			return isset( $found[2] ) ? self::link( $found[2], $found[1] ) : Text::encode( $found[0] );
		};

		return preg_replace_callback( "~{$markdown}|(" . self::ADDRESS . ')|[&<>]~iu', $replace, $text );
	}

	/** The end of a sentence is no part of an address, nor is a bracket that was opened before it. */
	private static function without_punctuation( string $address ): string {
		$address = rtrim( $address, ".,:;!?'*" );
		foreach ( self::OPENERS as $closer => $opener ) {
			$spare  = substr_count( $address, $closer ) - substr_count( $address, $opener );
			$at_end = strlen( $address ) - strlen( rtrim( $address, $closer ) );
			if ( $spare > 0 && $at_end > 0 ) {
				$address = rtrim( substr( $address, 0, -min( $spare, $at_end ) ), ".,:;!?'*" );
			}
		}

		return $address;
	}

	private static function link( string $address, string $label ): string {
		return '<a href="' . htmlspecialchars( $address, ENT_QUOTES ) . '">' . Text::encode( $label ) . '</a>';
	}
}
