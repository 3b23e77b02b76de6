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

	private const UNSPACED = '\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}';

	/** From fine to coarse: words and spaces (in scripts without spaces, characters), lines, the whole text. */
	private const PIECES = array(
		'/[' . self::UNSPACED . ']\p{M}*|[^\s' . self::UNSPACED . ']+|\s+/u',
		'/[^\n]+\n*|\n+/',
		'/.+/s',
	);

	/** @return DifferenceShape */
	public static function between( string $before, string $after ): array {
		require_once ABSPATH . WPINC . '/wp-diff.php';

		foreach ( self::PIECES as $pattern ) {
			preg_match_all( $pattern, $before, $old );
			preg_match_all( $pattern, $after, $new );
			if ( max( count( $old[0] ), count( $new[0] ) ) <= self::MAX_PIECES ) {
				break;
			}
		}

		$parts = array();
		$diff  = new \Text_Diff( 'native', array( self::with_line_breaks_encoded( $old[0] ), self::with_line_breaks_encoded( $new[0] ) ) );
		foreach ( $diff->getDiff() as $edit ) {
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
	private static function with_line_breaks_encoded( array $pieces ): array {
		return array_map( 'rawurlencode', $pieces );
	}
}
