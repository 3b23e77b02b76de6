<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Tables;

/**
 * Writes values and conditions as SQL that is safe to interpolate. Column names must come from code.
 *
 * @internal
 * @phpstan-type Conditions array<string, scalar|array<int|string>|null>
 */
final class Clause {
	/**
	 * Holds where all the conditions do. A list means "one of these", and null means NULL.
	 *
	 * @param Conditions $conditions By column. A key may end in a comparison: `'created_at <' => $time`.
	 */
	public static function where( array $conditions ): string {
		$tests = array();
		foreach ( $conditions as $column => $value ) {
			$tests[] = match ( true ) {
				str_contains( $column, ' ' ) => "{$column} " . self::value( $value ),
				is_array( $value ) => "{$column} IN (" . self::values( $value ) . ')',
				null === $value => "{$column} IS NULL",
				default => "{$column} = " . self::value( $value ),
			};
		}

		return $tests ? implode( ' AND ', $tests ) : '1 = 1';
	}

	/** @param array<string, mixed> $changes By column. */
	public static function set( array $changes ): string {
		$assignments = array();
		foreach ( $changes as $column => $value ) {
			$assignments[] = "{$column} = " . self::value( $value );
		}

		return implode( ', ', $assignments );
	}

	/**
	 * An empty list becomes NULL, which equals nothing.
	 *
	 * @param array<mixed> $values
	 */
	public static function values( array $values ): string {
		return $values ? implode( ', ', array_map( array( self::class, 'value' ), $values ) ) : 'NULL';
	}

	public static function value( mixed $value ): string {
		global $wpdb;

		return match ( true ) {
			null === $value => 'NULL',
			is_int( $value ), is_bool( $value ) => (string) (int) $value,
			default => $wpdb->prepare( '%s', $value ),
		};
	}
}
