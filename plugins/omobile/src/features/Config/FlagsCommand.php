<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Reads and changes feature flags.
 *
 * @internal
 */
final class FlagsCommand {
	/**
	 * Lists the flags.
	 *
	 * ## OPTIONS
	 *
	 * [--format=<format>]
	 * : How to print it.
	 * ---
	 * default: table
	 * options: [table, json, csv, yaml, count]
	 * ---
	 *
	 * [--fields=<fields>]
	 * : The fields to print, with commas between them.
	 *
	 * @subcommand list
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function index( array $args, array $flags ): void {
		Shell::print_items( Shell::call( 'listFlags' ), $flags, array( 'key', 'type', 'value', 'enabled', 'rollout_pct', 'segment_id' ) );
	}

	/**
	 * Prints the value that a flag has where it is on.
	 *
	 * ## OPTIONS
	 *
	 * <key>
	 * : The flag's key.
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
		$flag = self::find( $args[0] );
		$flag ? Shell::print_value( $flag['value'], $flags['format'] ) : WP_CLI::error( __( 'There is no flag with this key. Keys are case-sensitive.', 'omobile' ) );
	}

	/**
	 * Creates a flag, or changes one and keeps what is not given.
	 *
	 * ## OPTIONS
	 *
	 * <key>
	 * : The flag's key.
	 *
	 * <value>
	 * : Its value where it is on.
	 *
	 * [--type=<type>]
	 * : boolean, string, number or json. A new flag gets the type that its value spells.
	 *
	 * [--rollout-pct=<percent>]
	 * : The share of devices that get it, 0 to 100.
	 *
	 * [--off-value=<value>]
	 * : What the other devices get.
	 *
	 * [--segment-id=<id>]
	 * : The segment that it is for; 0 for everyone.
	 *
	 * [--description=<text>]
	 * : What it is for.
	 *
	 * ## EXAMPLES
	 *
	 *     wp omobile flags set new_checkout true --rollout-pct=10
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function set( array $args, array $flags ): void {
		$before = self::find( $args[0] ) ?? array( 'type' => TypedValue::type_spelt_by( $args[1] ) );
		if ( 0 !== strcasecmp( $flags['type'] ?? $before['type'], $before['type'] ) ) {
			unset( $before['off_value'] );
		}
		if ( '0' === ( $flags['segment-id'] ?? null ) ) {
			$flags['segment-id'] = null;
		}

		Shell::call( 'saveFlag', array_merge( $before, $flags, array_combine( array( 'key', 'value' ), $args ) ) );
		WP_CLI::success( __( 'Flag saved.', 'omobile' ) );
	}

	/**
	 * Switches a flag on.
	 *
	 * ## OPTIONS
	 *
	 * <key>
	 * : The flag's key.
	 *
	 * @param list<string> $args
	 */
	public function enable( array $args ): void {
		self::adjust( $args[0], array( 'enabled' => true ) );
	}

	/**
	 * Switches a flag off for everyone.
	 *
	 * ## OPTIONS
	 *
	 * <key>
	 * : The flag's key.
	 *
	 * @param list<string> $args
	 */
	public function disable( array $args ): void {
		self::adjust( $args[0], array( 'enabled' => false ) );
	}

	/**
	 * Changes the share of devices that get a flag.
	 *
	 * ## OPTIONS
	 *
	 * <key>
	 * : The flag's key.
	 *
	 * <percent>
	 * : 0 to 100.
	 *
	 * @param list<string> $args
	 */
	public function rollout( array $args ): void {
		self::adjust( $args[0], array( 'rollout_pct' => rtrim( $args[1], '% ' ) ) );
	}

	/**
	 * Deletes a flag.
	 *
	 * ## OPTIONS
	 *
	 * <key>
	 * : The flag's key.
	 *
	 * @param list<string> $args
	 */
	public function delete( array $args ): void {
		Shell::call( 'deleteFlag', array( 'key' => $args[0] ) );
		WP_CLI::success( __( 'Flag deleted.', 'omobile' ) );
	}

	/** @param array<string, mixed> $changes */
	private static function adjust( string $key, array $changes ): void {
		Shell::call( 'adjustFlag', compact( 'key' ) + $changes );
		WP_CLI::success( __( 'Flag saved.', 'omobile' ) );
	}

	/** @return array<string, mixed>|null */
	private static function find( string $key ): ?array {
		return array_column( Shell::call( 'listFlags' ), null, 'key' )[ trim( $key ) ] ?? null;
	}
}
