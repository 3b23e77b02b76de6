<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Cli;

use PluginNamespace\Runtime\Services;
use WP_CLI;

/**
 * A command that the contract declares with `mirror()`: it calls a route and prints the answer.
 *
 * @internal
 * @phpstan-type Declaration array{
 *     route: string,
 *     before: array{class-string, string}|null,
 *     run: array{class-string, string}|null,
 *     args: list<string>,
 *     fixed: array<string, mixed>,
 *     columns: list<string>,
 *     success: (callable(): string)|null,
 *     help: array<string, mixed>
 * }
 */
final class RouteCommand {
	/** @param Declaration $declared */
	public function __construct( private array $declared ) {}

	/**
	 * @param array<string>        $args
	 * @param array<string, mixed> $flags
	 */
	public function run( array $args, array $flags ): void {
		if ( $this->declared['before'] ) {
			Services::call( $this->declared['before'] );
		}

		$fields = array_combine( $this->declared['args'], $args ) + $flags + $this->declared['fixed'];
		if ( $this->declared['run'] ) {
			Services::call( $this->declared['run'], $fields );

			return;
		}

		$result = Shell::call( $this->declared['route'], $fields );
		if ( $this->declared['success'] ) {
			WP_CLI::success( $this->declared['success']() );
		} else {
			Shell::print_items( $result, $flags, $this->declared['columns'] );
		}
	}
}
