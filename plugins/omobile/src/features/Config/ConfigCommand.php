<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Reads and changes remote config.
 *
 * @internal
 */
final class ConfigCommand {
	/**
	 * Prints a value.
	 *
	 * ## OPTIONS
	 *
	 * <key>
	 * : Its key.
	 *
	 * [--format=<format>]
	 * : How to print it.
	 * ---
	 * default: text
	 * options: [text, json, yaml]
	 * ---
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function get( array $args, array $flags ): void {
		$entry = self::find( $args[0] );
		if ( $entry ) {
			Shell::print_value( $entry['value'], $flags['format'] );
		} else {
			WP_CLI::error( __( 'There is no remote-config value with this key. Keys are case-sensitive.', 'omobile' ) );
		}
	}

	/**
	 * Creates a value, or changes one and keeps what is not given.
	 *
	 * ## OPTIONS
	 *
	 * <key>
	 * : Its key.
	 *
	 * <value>
	 * : The value.
	 *
	 * [--type=<type>]
	 * : boolean, string, number or json. A new value gets the type that it spells.
	 *
	 * [--description=<text>]
	 * : What it is for.
	 *
	 * ## EXAMPLES
	 *
	 *     wp omobile config set support_email help@example.com
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function set( array $args, array $flags ): void {
		$before = self::find( $args[0] ) ?? array( 'type' => TypedValue::type_spelt_by( $args[1] ) );

		Shell::call( 'saveConfigValue', array_merge( $before, $flags, array_combine( array( 'key', 'value' ), $args ) ) );
		WP_CLI::success( __( 'Value saved.', 'omobile' ) );
	}

	/** @return array<string, mixed>|null */
	private static function find( string $key ): ?array {
		return array_column( Shell::call( 'listConfigValues' ), null, 'key' )[ trim( $key ) ] ?? null;
	}
}
