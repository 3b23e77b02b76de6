<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Lists, creates and revokes API keys.
 *
 * @internal
 */
final class KeysCommand {
	/**
	 * Lists the API keys, newest first.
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
		Shell::print_items( Shell::call( 'listApiKeys' ), $flags, array( 'id', 'name', 'prefix', 'scope', 'status', 'last_used_at' ) );
	}

	/**
	 * Creates an API key, and prints it this once.
	 *
	 * ## OPTIONS
	 *
	 * --name=<name>
	 * : What the key is for.
	 *
	 * [--scope=<scope>]
	 * : deploy, app, read or manage (the default).
	 *
	 * [--rate-limit=<requests>]
	 * : Requests a minute; 120 by default, 0 for no limit.
	 *
	 * [--ip-whitelist=<addresses>]
	 * : Addresses or ranges that may use it, with commas between them.
	 *
	 * [--expires-at=<time>]
	 * : When it stops working, in ISO 8601.
	 *
	 * [--porcelain]
	 * : Print only the key.
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function create( array $args, array $flags ): void {
		$key = Shell::call( 'createApiKey', $flags )['key'];

		if ( empty( $flags['porcelain'] ) ) {
			WP_CLI::success( __( 'Copy this key now. It is not shown again.', 'omobile' ) );
		}
		WP_CLI::line( $key );
	}

	/**
	 * Revokes an API key.
	 *
	 * ## OPTIONS
	 *
	 * <id>
	 * : Its id in the list.
	 *
	 * @param list<string> $args
	 */
	public function revoke( array $args ): void {
		Shell::call( 'revokeApiKey', array( 'id' => $args[0] ) );
		WP_CLI::success( __( 'The key is revoked.', 'omobile' ) );
	}
}
