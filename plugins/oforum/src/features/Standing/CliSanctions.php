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

	/** @param array<string, mixed> $fields Of the route changeStanding, whose `id` may be a login or an email address here. */
	public function change( array $fields ): void {
		$fields['id'] = CliUsers::find( (string) $fields['id'] );
		$input        = Shell::input( 'changeStanding', $fields );

		Shell::attempt( fn() => $this->sanctions->change( $input, get_current_user_id() ) );
		WP_CLI::success( __( 'Saved.', 'oforum' ) );
	}
}
