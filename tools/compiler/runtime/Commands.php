<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use WP_CLI;

/**
 * Gives WP-CLI the contract's commands.
 *
 * @internal
 */
final class Commands {
	public static function register(): void {
		/** @var array<string, array{class-string, string}> $commands The method is empty where each public one is a subcommand. */
		$commands = Manifest::load( 'commands' );

		foreach ( $commands as $name => list( $class_name, $method ) ) {
			$object   = Services::get( $class_name );
			$callback = array( $object, $method );

			WP_CLI::add_command( $name, is_callable( $callback ) ? $callback : $object );
		}
	}
}
