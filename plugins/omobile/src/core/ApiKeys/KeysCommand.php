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
}
