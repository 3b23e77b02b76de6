<?php

declare( strict_types=1 );

namespace OForum\Uploads;

/**
 * A post holds an attached file as a plain link, whose address names it.
 *
 * @internal
 */
final class FileLink {
	/** The start of such a link in sanitised HTML, up to the end of its address. */
	public const START = '/<a href="[^"]*[?;]of_file=([0-9a-f]{32})"/';

	public static function url( string $key ): string {
		return home_url( "/?of_file={$key}" );
	}

	/** @return list<string> Of sanitised HTML, each once. */
	public static function keys( string $html ): array {
		preg_match_all( self::START, $html, $found );

		return array_values( array_unique( $found[1] ) );
	}
}
