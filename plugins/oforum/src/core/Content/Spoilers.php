<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * A spoiler is a `details` element. Where nobody can choose to open it, only its title is shown.
 *
 * @internal
 */
final class Spoilers {
	/** @param string $html Sanitised. */
	public static function leave_out( string $html ): string {
		if ( ! str_contains( $html, '<details>' ) ) {
			return $html;
		}
		$depth = 0;
		$out   = '';
		$parts = (array) preg_split( '#(</?details>)#', $html, -1, PREG_SPLIT_DELIM_CAPTURE );

		foreach ( $parts as $index => $part ) {
			if ( '<details>' === $part ) {
				$out .= $depth ? '' : '<p><em>[' . self::title( (string) $parts[ $index + 1 ] ) . ']</em></p>';
				++$depth;
			} elseif ( '</details>' === $part ) {
				--$depth;
			} elseif ( ! $depth ) {
				$out .= $part;
			}
		}

		return $out;
	}

	private static function title( string $inside ): string {
		$title = preg_match( '#^\s*<summary>(.*?)</summary>#s', $inside, $found ) ? Text::of_html( $found[1] ) : '';

		return Text::encode( '' === $title ? __( 'Spoiler', 'oforum' ) : $title );
	}
}
