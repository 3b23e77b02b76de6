<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Runtime\Failure;
use OForum\Runtime\Lifecycle\SchemaStore;
use WP_CLI;

/** @internal */
final class RebuildCommand {
	public function __construct( private Rebuild $rebuild, private SchemaStore $schema ) {}

	public function register(): void {
		WP_CLI::add_command( 'oforum rebuild', fn() => $this->run(), array( 'shortdesc' => __( 'Makes the lookup tables, the counts and the search index again from the posts.', 'oforum' ) ) );
	}

	private function run(): void {
		try {
			$this->schema->apply();
			$size = $this->rebuild->size();
			$bar  = WP_CLI\Utils\make_progress_bar( __( 'Rebuilding', 'oforum' ), $size );
			// Without a terminal there is no bar.
			$bar = $bar instanceof \cli\progress\Bar ? $bar : null;
			$this->rebuild->run( static fn( int $done ) => $bar?->tick( $done ) );
			$bar?->finish();

			/* translators: %s: a number. */
			WP_CLI::success( sprintf( __( 'Rooms, threads and replies rebuilt: %s.', 'oforum' ), number_format_i18n( $size ) ) );
		} catch ( Failure $failure ) {
			WP_CLI::error( $failure->getMessage() );
		}
	}
}
