<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Cli;

use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Services;
use WP_CLI;

/**
 * Gives WP-CLI the contract's commands.
 *
 * @internal
 * @phpstan-import-type Declaration from RouteCommand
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

		/** @var array<string, Declaration> $mirrors After the classes, since one may join a class's subcommands. */
		$mirrors = Manifest::load( 'route-commands' );

		foreach ( $mirrors as $name => $declared ) {
			$command = new RouteCommand( $declared );

			WP_CLI::add_command( $name, static fn( array $args, array $flags ) => $command->run( $args, $flags ), $declared['help'] );
		}
	}
}
