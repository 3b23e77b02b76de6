<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Content\Text;

/**
 * Plain text in; escaped HTML with `<mark>` around each match out.
 *
 * @internal
 */
final class Highlighter {
	private const EXCERPT = 220;
	private const LEAD    = 60;

	public static function mark( string $text, Terms $terms ): string {
		$html = '';
		$done = 0;
		foreach ( self::matches( $text, $terms ) as $start => $match ) {
			$html .= Text::encode( substr( $text, $done, $start - $done ) ) . '<mark>' . Text::encode( $match ) . '</mark>';
			$done  = $start + strlen( $match );
		}

		return $html . Text::encode( substr( $text, $done ) );
	}

	/** The part around the first match. */
	public static function excerpt( string $text, Terms $terms ): string {
		$start  = self::matches( $text, $terms )->key() ?? 0;
		$before = substr( $text, 0, $start );
		if ( mb_strlen( $before ) > self::LEAD ) {
			$text = '…' . preg_replace( '/^[^ ]{0,20} /u', '', mb_substr( $before, -self::LEAD ) ) . substr( $text, $start );
		}

		return self::mark( Text::shorten( $text, self::EXCERPT ), $terms );
	}

	/** @return \Generator<int, string> Matches by their offset in bytes. */
	private static function matches( string $text, Terms $terms ): \Generator {
		$runs = array_filter( $terms->words, array( Words::class, 'is_unspaced' ) );
		usort( $runs, static fn( string $a, string $b ): int => strlen( $b ) <=> strlen( $a ) );
		preg_match_all( Words::PATTERN, $text, $words, PREG_OFFSET_CAPTURE );

		foreach ( $words[0] as list( $word, $offset ) ) {
			if ( $terms->match( $word ) ) {
				yield $offset => $word;
			} elseif ( $runs && preg_match_all( '/' . implode( '|', $runs ) . '/u', $word, $inner, PREG_OFFSET_CAPTURE ) ) {
				foreach ( $inner[0] as list( $match, $at ) ) {
					yield $offset + $at => $match;
				}
			}
		}
	}
}
