<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Runtime\Cli\Shell;
use OForum\Runtime\Jobs;
use WP_CLI;

/** @internal */
final class MoveCommand {
	public function __construct( private Move $move ) {}

	/** Moves images and files from the database to the uploads folder. If it is cut off, run it again. */
	public function __invoke(): void {
		do {
			$status = Shell::attempt( fn(): array => $this->move->start() );
			$moved  = number_format_i18n( $status['folder']['count'] );
			$left   = number_format_i18n( $status['database']['count'] );
			/* translators: 1, 2: numbers. */
			WP_CLI::log( sprintf( __( 'In the uploads folder: %1$s. In the database: %2$s.', 'oforum' ), $moved, $left ) );
			Jobs::free_memory();
		} while ( $status['is_moving'] );

		if ( $status['database']['count'] ) {
			/* translators: %s: a number. */
			WP_CLI::warning( sprintf( __( 'Uploads that are incomplete, and so stay in the database: %s.', 'oforum' ), $left ) );
		}
		WP_CLI::success( __( 'Images and files are now kept in the uploads folder.', 'oforum' ) );
	}
}
