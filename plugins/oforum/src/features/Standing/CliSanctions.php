<?php

declare( strict_types=1 );

namespace OForum\Standing;

use OForum\Api\CliUsers;
use OForum\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Changes a member's standing for `wp oforum member` and `wp oforum level`.
 *
 * @internal
 */
final class CliSanctions {
	public function __construct( private Sanctions $sanctions ) {}

	/** @param array<string, mixed> $fields Of the route changeStanding. */
	public function change( string $user, array $fields ): void {
		$input = Shell::input( 'changeStanding', array( 'id' => CliUsers::find( $user ) ) + $fields );

		Shell::attempt( fn() => $this->sanctions->change( $input, get_current_user_id() ) );
		WP_CLI::success( __( 'Saved.', 'oforum' ) );
	}
}
