<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

use OMobile\Runtime\Cli\Shell;
use WP_CLI;

/**
 * `wp omobile keys create`. The contract has its flags.
 *
 * @internal
 */
final class CreateKeyCommand {
	/** @param array<string, mixed> $flags */
	public function run( array $flags ): void {
		$key = Shell::call( 'createApiKey', $flags )['key'];

		if ( empty( $flags['porcelain'] ) ) {
			WP_CLI::success( __( 'Copy this key now. It is not shown again.', 'omobile' ) );
		}
		WP_CLI::line( $key );
	}
}
