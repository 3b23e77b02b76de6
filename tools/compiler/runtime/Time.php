<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Moments as the database stores them and as replies send them. Both are UTC.
 *
 * @internal
 */
final class Time {
	public static function sql( ?int $timestamp = null ): string {
		return gmdate( 'Y-m-d H:i:s', $timestamp ?? time() );
	}

	/** @return ($sql is null ? null : string) */
	public static function iso( ?string $sql ): ?string {
		return null === $sql ? null : str_replace( ' ', 'T', $sql ) . 'Z';
	}

	/** Reads ISO 8601. Unlike strtotime(), it refuses "tomorrow" and 31 February. */
	public static function parse( string $text ): ?int {
		// An offset's plus sign arrives as a space when a query was not encoded.
		$form = '/^([1-8]\d{3})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[ +-]\d\d(?::?\d\d)?)?)?$/Di';
		if ( ! preg_match( $form, $text, $part ) || ! checkdate( (int) $part[2], (int) $part[3], (int) $part[1] ) ) {
			return null;
		}
		// PHP reads an offset many times faster than a Z, which it looks up among the names of all zones.
		$offset    = str_ireplace( array( ' ', 'Z' ), array( '+', '+00:00' ), $part[5] ?? 'Z' );
		$timestamp = strtotime( "{$part[1]}-{$part[2]}-{$part[3]} " . ( $part[4] ?? '00:00' ) . $offset );

		return false === $timestamp ? null : $timestamp;
	}

	public static function timestamp( string $sql ): int {
		return (int) strtotime( "{$sql} UTC" );
	}
}
