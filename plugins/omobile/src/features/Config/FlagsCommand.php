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
		if ( $flag ) {
			Shell::print_value( $flag['value'], $flags['format'] );
		} else {
			WP_CLI::error( __( 'There is no flag with this key. Keys are case-sensitive.', 'omobile' ) );
		}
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
		Shell::call(
			'adjustFlag',
			array(
				'key'         => $args[0],
				'rollout_pct' => rtrim(
					$args[1],
					'% '
				),
			)
		);
		WP_CLI::success( __( 'Flag saved.', 'omobile' ) );
	}

	/** @return array<string, mixed>|null */
	private static function find( string $key ): ?array {
		return array_column( Shell::call( 'listFlags' ), null, 'key' )[ trim( $key ) ] ?? null;
	}
}
