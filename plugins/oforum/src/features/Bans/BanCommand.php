<?php

declare( strict_types=1 );

namespace OForum\Bans;

use OForum\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Manages the forum's IP bans.
 *
 * @internal
 */
final class BanCommand {
	public function __construct( private Bans $bans, private BanStore $store ) {}

	/**
	 * Lists the bans that are in force.
	 *
	 * ## OPTIONS
	 *
	 * [--format=<format>]
	 * : table (the default), json, csv, yaml or count.
	 *
	 * @subcommand list
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function index( array $args, array $flags ): void {
		Shell::print_items( $this->store->page( 1, PHP_INT_MAX )[0], $flags, array( 'ip_address', 'reason', 'expires_at', 'created_at' ) );
	}

	/**
	 * Bans an address or a range from writing.
	 *
	 * ## OPTIONS
	 *
	 * <address>
	 * : An IPv4 or IPv6 address, or a CIDR range.
	 *
	 * [--reason=<text>]
	 * : Why.
	 *
	 * [--expires-at=<time>]
	 * : When it ends, in ISO 8601; in UTC unless it has an offset.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function add( array $args, array $flags ): void {
		$input = Shell::input( 'banAddress', array( 'ip_address' => $args[0] ) + $flags );

		Shell::attempt( fn(): int => $this->bans->add( $input, get_current_user_id() ) );
		/* translators: %s: an IP address or range. */
		WP_CLI::success( sprintf( __( 'Banned %s.', 'oforum' ), $input['ip_address'] ) );
	}

	/**
	 * Lifts a ban.
	 *
	 * ## OPTIONS
	 *
	 * <address>
	 * : The address or range that was banned.
	 *
	 * @param list<string> $args
	 */
	public function remove( array $args ): void {
		Shell::attempt( fn() => $this->bans->lift_address( $args[0], get_current_user_id() ) );
		WP_CLI::success( __( 'Ban lifted.', 'oforum' ) );
	}
}
