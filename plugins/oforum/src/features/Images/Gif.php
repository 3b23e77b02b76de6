<?php

declare( strict_types=1 );

namespace OForum\Images;

/**
 * Copies a GIF block by block, without its comments, its application data and whatever follows its end.
 *
 * @internal
 */
final class Gif {
	/** Null for a damaged file. */
	public static function without_notes( string $gif ): ?string {
		$byte    = static fn( int $at ): int => ord( $gif[ $at ] ?? "\0" );
		$palette = static fn( int $flags ): int => $flags & 0x80 ? 6 << ( $flags & 7 ) : 0;
		$at      = 13 + $palette( $byte( 10 ) );
		$kept    = substr( $gif, 0, $at );
		$frames  = 0;

		while ( in_array( $byte( $at ), array( 0x21, 0x2C ), true ) ) {
			$start    = $at;
			$is_frame = 0x2C === $byte( $at );
			$at      += $is_frame ? 11 + $palette( $byte( $at + 9 ) ) : 2;
			// The data is in pieces, each behind its length.
			while ( $byte( $at ) ) {
				$at += $byte( $at ) + 1;
			}
			++$at;
			$block   = substr( $gif, $start, $at - $start );
			$frames += (int) $is_frame;
			// Besides the frames: each one's timing, and the number of loops.
			if ( $is_frame || preg_match( '/^\x21(?:\xF9.{6}|\xFF\x0BNETSCAPE2\.0.{5})$/Ds', $block ) ) {
				$kept .= $block;
			}
		}

		return $frames && $at <= strlen( $gif ) ? "{$kept};" : null;
	}
}
