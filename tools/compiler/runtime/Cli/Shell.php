<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Cli;

use PluginNamespace\Runtime\Failure;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Rest\Input;
use PluginNamespace\Runtime\Rest\Reply;
use PluginNamespace\Runtime\Services;
use WP_CLI;
use WP_CLI\Formatter;
use WP_REST_Request;

/**
 * Lets a WP-CLI command do what a route does, with that route's checks of the input, and print the result.
 *
 * @internal
 */
final class Shell {
	/** They say how to print or ask, and are no route's input. */
	private const OWN_FLAGS = array( 'format', 'fields', 'porcelain', 'yes' );

	/**
	 * Exits with 1, and the reason, if the work fails.
	 *
	 * @template Result
	 * @param callable(): Result $work
	 * @return Result
	 */
	public static function attempt( callable $work ): mixed {
		try {
			return $work();
		} catch ( Failure $failure ) {
			WP_CLI::error( $failure->getMessage() );
			// Not reached: error() exits.
			throw $failure;
		}
	}

	/**
	 * Flags, checked as a route's input.
	 *
	 * @param array<string, mixed> $flags `--rate-limit` stands for the field `rate_limit`.
	 */
	public static function input( string $route, array $flags ): mixed {
		$fields = array();
		foreach ( array_diff_key( $flags, array_flip( self::OWN_FLAGS ) ) as $name => $value ) {
			$fields[ strtr( $name, '-', '_' ) ] = $value;
		}

		return self::attempt( static fn(): mixed => Input::for_route( $route, $fields ) );
	}

	/**
	 * The route's access rule is not asked: whoever runs WP-CLI can change the database anyway.
	 *
	 * @param array<string, mixed> $flags
	 */
	public static function call( string $route, array $flags = array() ): mixed {
		$handler = Manifest::load( 'routes' )[ $route ]['handler'];
		$input   = self::input( $route, $flags );
		$result  = self::attempt( static fn(): mixed => Services::call( $handler, $input, new WP_REST_Request() ) );

		return $result instanceof Reply ? $result->body() : $result;
	}

	/**
	 * @param array<array<string, mixed>> $items
	 * @param array<string, mixed>        $flags  With `format` and `fields`.
	 * @param list<string>                $fields Those shown unless `--fields` names others.
	 */
	public static function print_items( array $items, array $flags, array $fields ): void {
		$flags += array( 'format' => 'table' );
		$format = $flags['format'];

		if ( in_array( $format, array( 'table', 'csv' ), true ) ) {
			$as_cell = static fn( mixed $value ): string => self::cell( $value, $format );
			$items   = array_map( static fn( array $item ): array => array_map( $as_cell, $item ), $items );
		}

		( new Formatter( $flags, $fields ) )->display_items( array_values( $items ) );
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
		if ( ! empty( $flags['yes'] ) ) {
			return;
		}

		WP_CLI::out( "{$question} [y/n] " );
		if ( ! in_array( strtolower( trim( (string) fgets( STDIN ) ) ), array( 'y', 'yes' ), true ) ) {
			WP_CLI::error( __( 'Nothing was done. Pass --yes to skip the question.', 'plugin-slug' ) );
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
