<?php

declare( strict_types=1 );

namespace OMobile\Admin;

use OMobile\Push\DispatchCommand;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Manifest;
use OMobile\Runtime\Rest\Input;
use OMobile\Runtime\Services;
use WP_CLI;

/**
 * WP-CLI commands that do what a route does, with that route's checks.
 *
 * @internal
 */
final class Commands {
	public function register(): void {
		WP_CLI::add_command( 'omobile create-api-key', array( $this, 'create_api_key' ) );
		WP_CLI::add_command( 'omobile snapshot', array( $this, 'snapshot' ) );
		WP_CLI::add_command( 'omobile dispatch-push', DispatchCommand::class );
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
	 * : app, read or manage (the default).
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
	public function create_api_key( array $args, array $flags ): void {
		$key = self::call( 'createApiKey', $flags )['key'];

		if ( empty( $flags['porcelain'] ) ) {
			WP_CLI::success( __( 'Copy this key now. It is not shown again.', 'omobile' ) );
		}
		WP_CLI::line( $key );
	}

	/**
	 * Takes a snapshot of all flags and remote config.
	 *
	 * ## OPTIONS
	 *
	 * [--label=<label>]
	 * : What to call it.
	 *
	 * [--porcelain]
	 * : Print only its id.
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function snapshot( array $args, array $flags ): void {
		$id = self::call( 'createSnapshot', $flags )['id'];

		/* translators: %d: a snapshot's id. */
		empty( $flags['porcelain'] ) ? WP_CLI::success( sprintf( __( 'Took snapshot %d.', 'omobile' ), $id ) ) : WP_CLI::line( (string) $id );
	}

	/** @param array<string, mixed> $flags */
	private static function call( string $route, array $flags ): mixed {
		$result = null;
		try {
			$result = Services::call( Manifest::load( 'routes' )[ $route ]['handler'], Input::for_route( $route, array_combine( str_replace( '-', '_', array_keys( $flags ) ), $flags ) ) );
		} catch ( Failure $failure ) {
			WP_CLI::error( $failure->getMessage() );
		}

		return $result;
	}
}
