<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Copies;

use PluginNamespace\Runtime\Lifecycle\Sites;
use WP_CLI;

/**
 * Says whether this site is a copy, which sends nothing, or the live site. An answer counts for both plugins.
 *
 * @internal
 */
final class SiteCommand {
	public function __construct( private Question $question ) {}

	/**
	 * Says whether this site sends. If not, it says why, and what waits.
	 *
	 * ## OPTIONS
	 *
	 * [--network]
	 * : For every site of the network.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function status( array $args, array $flags ): void {
		$this->on_sites(
			! empty( $flags['network'] ),
			function (): void {
				if ( ! $this->question->holds() ) {
					/* translators: %s: a site's address. */
					WP_CLI::log( sprintf( __( '%s is live, and sends.', 'plugin-slug' ), SiteAddress::current() ) );
					return;
				}
				/* translators: 1: a site's address, 2: the reason. */
				WP_CLI::log( sprintf( __( '%1$s sends nothing. %2$s', 'plugin-slug' ), SiteAddress::current(), $this->question->explain() ) );
				array_map( array( WP_CLI::class, 'log' ), $this->question->waiting() );
				if ( ! $this->question->may_be_copy() ) {
					WP_CLI::log( __( 'To go on sending, run “wp plugin-slug site move”.', 'plugin-slug' ) );
				} elseif ( $this->question->is_open() ) {
					WP_CLI::log( __( 'Is this a copy, or has the site moved? Run “wp plugin-slug site copy” or “wp plugin-slug site move”.', 'plugin-slug' ) );
				}
			}
		);
	}

	/**
	 * Confirms that this site is a copy. It goes on sending nothing, and wp-admin stops asking.
	 *
	 * ## OPTIONS
	 *
	 * [--network]
	 * : For every site of the network.
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function copy( array $args, array $flags ): void {
		$this->on_sites(
			! empty( $flags['network'] ),
			function (): void {
				if ( ! $this->question->may_be_copy() ) {
					/* translators: %s: a site's address. */
					$message = __( '%s is the live site’s address. To make a copy there, set WP_ENVIRONMENT_TYPE to “staging”.', 'plugin-slug' );
					WP_CLI::error( sprintf( $message, SiteAddress::current() ) );
				}
				$this->question->answer_copy();
				/* translators: %s: a site's address. */
				WP_CLI::success( sprintf( __( '%s is a copy, and sends nothing.', 'plugin-slug' ), SiteAddress::current() ) );
			}
		);
	}

	/**
	 * Makes this the live site. If anything waits, say what becomes of it.
	 *
	 * ## OPTIONS
	 *
	 * [--waiting=<fate>]
	 * : What becomes of the pushes, webhooks and mail that wait.
	 * ---
	 * options:
	 *   - send
	 *   - discard
	 * ---
	 *
	 * [--network]
	 * : For every site of the network.
	 *
	 * ## EXAMPLES
	 *
	 *     wp plugin-slug site move --waiting=discard
	 *
	 * @param list<string> $args
	 * @param array<string, mixed> $flags
	 */
	public function move( array $args, array $flags ): void {
		$fate = $flags['waiting'] ?? null;

		$this->on_sites(
			! empty( $flags['network'] ),
			function () use ( $fate ): void {
				$waiting = $this->question->waiting();
				array_map( array( WP_CLI::class, 'log' ), $waiting );
				if ( $waiting && ! in_array( $fate, array( 'send', 'discard' ), true ) ) {
					/* translators: %s: a site's address. */
					WP_CLI::error( sprintf( __( 'Work is waiting on %s. Add --waiting=send or --waiting=discard.', 'plugin-slug' ), SiteAddress::current() ) );
				}
				$this->question->answer_move( 'send' === $fate );
				/* translators: %s: a site's address. */
				WP_CLI::success( sprintf( __( '%s is live, and sends.', 'plugin-slug' ), SiteAddress::current() ) );
			}
		);
	}

	private function on_sites( bool $whole_network, callable $work ): void {
		try {
			$whole_network ? Sites::each( get_current_network_id(), $work ) : $work();
		} catch ( \RuntimeException $failure ) {
			// Either plugin's Failure.
			WP_CLI::error( $failure->getMessage() );
		}
	}
}
