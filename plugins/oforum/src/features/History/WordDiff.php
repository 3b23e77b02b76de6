<?php

declare( strict_types=1 );

namespace OForum\History;

/**
 * The difference between two texts, by WordPress's own diff engine.
 *
 * @internal
 * @phpstan-import-type DifferenceShape from \OForum\Runtime\Shapes
 */
final class WordDiff {
	/** The engine's time grows with the square of this. Longer texts are compared by lines, or else whole. */
	private const MAX_PIECES = 2000;

	/** @return DifferenceShape */
	public static function between( string $before, string $after ): array {
		require_once ABSPATH . WPINC . '/wp-diff.php';

		// A word with the space after it; in scripts without spaces, a character.
		foreach ( array( '/[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]\p{M}*|[^\s\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]+|\s+/u', '/[^\n]+\n*|\n+/', '/.+/s' ) as $pattern ) {
			preg_match_all( $pattern, $before, $old );
			preg_match_all( $pattern, $after, $new );
			if ( max( count( $old[0] ), count( $new[0] ) ) <= self::MAX_PIECES ) {
				break;
			}
		}

		$parts = array();
		foreach ( ( new \Text_Diff( 'native', array( self::guard( $old[0] ), self::guard( $new[0] ) ) ) )->getDiff() as $edit ) {
			$sides = $edit instanceof \Text_Diff_Op_copy ? array( 'kept' => $edit->orig ) : array(
				'removed' => $edit->orig,
				'added'   => $edit->final,
			);
			foreach ( array_filter( $sides ) as $change => $pieces ) {
				$text    = implode( '', array_map( 'rawurldecode', $pieces ) );
				$parts[] = compact( 'change', 'text' );
			}
		}

		return $parts;
	}

	/**
	 * The engine drops line breaks.
	 *
	 * @param list<string> $pieces
	 * @return list<string>
	 */
	private static function guard( array $pieces ): array {
		return array_map( 'rawurlencode', $pieces );
	}
}
