<?php

declare( strict_types=1 );

namespace OMobile\Admin;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Manifest;
use OMobile\Runtime\Rest\Input;
use OMobile\Runtime\Rest\Reply;
use OMobile\Runtime\Services;
use WP_CLI;
use WP_CLI\Formatter;
use WP_REST_Request;

/**
 * Lets a WP-CLI command do what a route does, with that route's checks, and print the result.
 *
 * @internal
 */
final class Cli {
	/**
	 * Exits with 1 if the route refuses.
	 *
	 * @param array<string, mixed> $flags `--rate-limit` stands for the field `rate_limit`.
	 */
	public static function call( string $route, array $flags = array() ): mixed {
		$fields = array();
		foreach ( array_diff_key( $flags, array_flip( array( 'format', 'fields', 'porcelain', 'yes' ) ) ) as $name => $value ) {
			$fields[ strtr( $name, '-', '_' ) ] = $value;
		}

		$result = null;
		try {
			$result = Services::call( Manifest::load( 'routes' )[ $route ]['handler'], Input::for_route( $route, $fields ), new WP_REST_Request() );
		} catch ( Failure $failure ) {
			WP_CLI::error( $failure->getMessage() );
		}

		return $result instanceof Reply ? $result->body() : $result;
	}

	/**
	 * @param array<array<string, mixed>> $items
	 * @param array<string, mixed>        $flags  With `format` and `fields`.
	 * @param list<string>                $fields Those shown unless `--fields` names others.
	 */
	public static function print_items( array $items, array $flags, array $fields ): void {
		$as_text = in_array( $flags['format'], array( 'table', 'csv' ), true );
		$rows    = array();
		foreach ( $items as $item ) {
			$rows[] = $as_text ? array_map( static fn( mixed $value ): string => self::cell( $value, $flags['format'] ), $item ) : $item;
		}

		( new Formatter( $flags, $fields ) )->display_items( $rows );
	}

	/** Text is printed as it is, for scripts; anything else as JSON. */
	public static function print_value( mixed $value, string $format ): void {
		if ( 'yaml' === $format ) {
			WP_CLI::print_value( json_decode( self::json( $value ), true ), array( 'format' => 'yaml' ) );
		} else {
			WP_CLI::line( 'text' === $format && is_string( $value ) ? $value : self::json( $value ) );
		}
	}

	/**
	 * WP_CLI::confirm() exits with 0 on a refusal, which a script without a terminal would take for success.
	 *
	 * @param array<string, mixed> $flags
	 */
	public static function confirm( string $question, array $flags ): void {
		if ( empty( $flags['yes'] ) ) {
			WP_CLI::out( "{$question} [y/n] " );
			if ( ! in_array( strtolower( trim( (string) fgets( STDIN ) ) ), array( 'y', 'yes' ), true ) ) {
				WP_CLI::error( __( 'Nothing was done. Pass --yes to skip the question.', 'omobile' ) );
			}
		}
	}

	private static function cell( mixed $value, string $format ): string {
		if ( ! is_string( $value ) ) {
			return null === $value ? '' : self::json( $value );
		}

		// A spreadsheet would run such text as a formula.
		return 'csv' === $format && preg_match( '/^[=+\-@\t\r]/', $value ) ? "'{$value}" : $value;
	}

	private static function json( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION );
	}
}
