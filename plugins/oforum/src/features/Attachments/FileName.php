<?php

declare( strict_types=1 );

namespace OForum\Attachments;

use Normalizer;
use OForum\Content\Text;

/**
 * A file's name as its readers see it. It is never part of a path on the server.
 *
 * @internal
 */
final class FileName {
	/** Disks take 255, and a browser may add " (2)". */
	private const MAX_BYTES = 180;

	public static function clean( string $given ): string {
		// Bytes that are not UTF-8 become the replacement character.
		$name = htmlspecialchars_decode( Text::encode( $given ), ENT_NOQUOTES );
		// Old browsers send the whole path.
		$name = (string) preg_replace( '~^.*[/\\\\]~s', '', $name );
		// The marks that turn text around would let "fdp.exe" read as "exe.pdf".
		$name = (string) preg_replace( array( '/[\s\p{Cc}\p{Z}]+/u', '/[\x{202A}-\x{202E}\x{2066}-\x{2069}\x{200B}\x{FEFF}]/u' ), array( ' ', '' ), $name );
		// A Mac writes é as e and an accent, which a search for é would miss.
		$name = class_exists( Normalizer::class ) ? (string) Normalizer::normalize( $name ) : $name;

		// Windows drops dots and spaces at the end when it saves a file.
		return self::shorten( rtrim( ltrim( Text::storable( $name ) ), '. ' ) );
	}

	/** The extension stays. */
	private static function shorten( string $name ): string {
		if ( strlen( $name ) <= self::MAX_BYTES ) {
			return $name;
		}
		$end   = preg_match( '/(?:\.[a-z0-9]{1,12}){1,2}$/iD', $name, $found ) ? "…{$found[0]}" : '…';
		$bytes = self::MAX_BYTES - strlen( $end );
		while ( ! preg_match( '//u', substr( $name, 0, $bytes ) ) ) {
			--$bytes;
		}

		return substr( $name, 0, $bytes ) . $end;
	}
}
