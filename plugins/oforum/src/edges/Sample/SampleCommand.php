<?php

declare( strict_types=1 );

namespace OForum\Sample;

use OForum\Access\Viewer;
use OForum\Api\CliUsers;
use OForum\Permalinks\Urls;
use OForum\Runtime\Cli\Shell;
use WP_CLI;

/**
 * Adds and removes the forum's sample content.
 *
 * @internal
 */
final class SampleCommand {
	public function __construct( private Sample $sample, private Urls $urls ) {}

	/**
	 * Adds a few rooms and threads, in an administrator's name.
	 */
	public function add(): void {
		CliUsers::act_as_admin();
		Shell::attempt( fn() => $this->sample->add( Viewer::current() ) );

		/* translators: %s: an address. */
		WP_CLI::success( sprintf( __( 'The sample content is at %s', 'oforum' ), $this->urls->forum() ) );
	}

	/**
	 * Removes the sample content, except where someone has posted in it.
	 */
	public function remove(): void {
		$kept = Shell::attempt( fn(): int => $this->sample->remove() );

		/* translators: %d: a number. */
		WP_CLI::success( sprintf( __( 'Removed. Kept because someone posted there: %d.', 'oforum' ), $kept ) );
	}
}
