<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

/**
 * CSV by RFC 4180, in which no text can run as a spreadsheet's formula.
 *
 * @internal
 */
final class Csv {
	/**
	 * @param list<string>                               $columns
	 * @param list<array<string, int|float|string|null>> $rows
	 */
	public static function of( array $columns, array $rows ): string {
		$csv = implode( ',', $columns ) . "\r\n";
		foreach ( $rows as $row ) {
			$csv .= implode( ',', array_map( static fn( string $column ): string => self::cell( $row[ $column ] ), $columns ) ) . "\r\n";
		}

		return $csv;
	}

	private static function cell( int|float|string|null $value ): string {
		if ( ! is_string( $value ) ) {
			return (string) $value;
		}
		// A spreadsheet that splits at semicolons or tabs starts a cell there too, whatever the quotes say.
		$text = (string) preg_replace( '/(^|[;\t\r\n])(?=[ "]*+[=+\-@＝＋－＠])/u', "$1'", $value );

		return preg_match( '/[",;\s]/', $text ) ? '"' . str_replace( '"', '""', $text ) . '"' : $text;
	}
}
