<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Runtime\Failure;

/**
 * The value of a flag or a remote-config key.
 *
 * @internal
 */
final class TypedValue {
	private const DEPTH = 16;

	/** Forms and command lines send only text, so text that spells a value of the type counts as one. */
	public static function checked( string $field, string $type, mixed $value ): mixed {
		if ( is_string( $value ) && 'string' !== $type ) {
			$value = json_decode( $value, false, self::DEPTH );
		}

		$needed = match ($type) {
			'boolean' => is_bool( $value ) ? null : __( 'true or false', 'omobile' ),
			'string' => is_string( $value ) ? null : __( 'text', 'omobile' ),
			'number' => is_int( $value ) || ( is_float( $value ) && is_finite( $value ) ) ? null : __( 'a number such as 10 or 2.5', 'omobile' ),
			default => ( is_array( $value ) || is_object( $value ) ) && wp_json_encode( $value )
				? null
				: __( 'a JSON object or array, at most 15 levels deep', 'omobile' ),
		};
		if ( null !== $needed ) {
			/* translators: 1: a field's name, 2: a type's name, 3: what that type takes. */
			throw Failure::invalid( $field, sprintf( __( '%1$s does not fit the type %2$s: it must be %3$s.', 'omobile' ), $field, $type, $needed ) );
		}

		return $value;
	}

	/** A number counts only if it would be written the same way again, so that 2.10 and 007 stay text. */
	public static function type_spelt_by( string $text ): string {
		$value = json_decode( $text );

		return match ( true ) {
			is_bool( $value ) => 'boolean',
			is_array( $value ) || is_object( $value ) => 'json',
			( is_int( $value ) || is_float( $value ) ) && self::encode( $value ) === $text => 'number',
			default => 'string',
		};
	}

	public static function encode( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_PRESERVE_ZERO_FRACTION );
	}
}
