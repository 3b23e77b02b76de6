<?php

declare( strict_types=1 );

namespace OForum\Sample;

use OForum\Access\Viewer;
use OForum\Api\Shell;
use OForum\Permalinks\Urls;
use OForum\Runtime\Services;
use WP_CLI;

/**
 * Adds and removes the forum's sample content.
 *
 * @internal
 */
final class SampleCommand {
	/**
	 * Adds a few rooms and threads, in an administrator's name.
	 */
	public function add(): void {
		Shell::act_as_admin();
		Shell::attempt( static fn() => Services::get( Sample::class )->add( Viewer::current() ) );
		/* translators: %s: an address. */
		WP_CLI::success( sprintf( __( 'The sample content is at %s', 'oforum' ), Services::get( Urls::class )->forum() ) );
	}

	/**
	 * Removes the sample content, except where someone has posted in it.
	 */
	public function remove(): void {
		/* translators: %d: a number. */
		WP_CLI::success( sprintf( __( 'Removed. Kept because someone posted there: %d.', 'oforum' ), Shell::attempt( array( Services::get( Sample::class ), 'remove' ) ) ) );
	}
}
