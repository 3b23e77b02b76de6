<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Runtime\Failure;

/**
 * Versions as people mean them. A version's key is text that sorts in version order, in PHP and in SQL
 * under any collation, since it holds only digits and lower-case letters.
 *
 * @internal
 */
final class Version {
	private const NUMBERS = 6;
	private const DIGITS  = 14;

	/** Null if the text is no version. */
	public static function key( string $text ): ?string {
		// What follows a plus sign, a space or a bracket names the build.
		if ( ! preg_match( '/^v? ?(\d{1,14}(?:\.\d{1,14}){0,5})((?:[-._]?[a-z]|-\d)[a-z\d._-]*)?(?:[+ (].*)?$/D', strtolower( trim( $text ) ), $part ) ) {
			return null;
		}
		$key = implode( '', array_map( array( self::class, 'padded' ), array_pad( explode( '.', $part[1] ), self::NUMBERS, '0' ) ) );
		if ( ! preg_match_all( '/\d+|[a-z]+/', $part[2] ?? '', $labels ) ) {
			return "{$key}z";
		}

		// A pre-release sorts before its release, and beta2 before beta10.
		$key .= 'a';
		foreach ( $labels[0] as $label ) {
			$key .= is_numeric( $label ) ? '1' . self::padded( $label ) : "2{$label}0";
		}

		return substr( $key, 0, 191 );
	}

	/** The key of a field's value, which must be a version or empty. */
	public static function key_of_field( string $field, string $text ): string {
		if ( '' === $text ) {
			return '';
		}

		/* translators: %s: a field's name. */
		return self::key( $text ) ?? throw Failure::invalid( $field, sprintf( __( '%s must be a version such as 2.1.0.', 'omobile' ), $field ) );
	}

	/** Systems describe themselves freely: "14", "iOS 17.4", "Version 17.4 (Build 21E219)". Empty without a number. */
	public static function key_of_system( string $text ): string {
		return preg_match( '/\d+(?:\.\d+)*/', $text, $found ) ? (string) self::key( $found[0] ) : '';
	}

	private static function padded( string $number ): string {
		return str_pad( $number, self::DIGITS, '0', STR_PAD_LEFT );
	}
}
