<?php

declare( strict_types=1 );

namespace OForum\Content;

/**
 * A task's tick is a character at the start of its list item, so mail, feeds, apps and the history show it unaided.
 *
 * @internal
 */
final class Ticks {
	/** U+FE0E keeps it from being drawn as an emoji, unlike the empty box. */
	private const DONE = "☑\u{FE0E}";
	private const OPEN = '☐';

	/** Markdown libraries write a checkbox there. */
	public static function from_checkboxes( string $html ): string {
		$tick = static function ( array $found ): string {
			if ( 'checkbox' !== strtolower( Attributes::value( 'type', $found[2] ) ) ) {
				return $found[0];
			}

			return $found[1] . ( preg_match( '/\schecked\b/i', $found[2] ) ? self::DONE : self::OPEN ) . ' ';
		};

		return preg_replace_callback( '#(<li\b[^<>]*>\s*+(?:<p>\s*+)?)(<input' . Attributes::PATTERN . '>) ?#i', $tick, $html ) ?? $html;
	}
}
