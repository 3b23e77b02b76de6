<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Runtime\Cli\Shell;
use OForum\Runtime\Lifecycle\SchemaStore;
use WP_CLI;

/** @internal */
final class RebuildCommand {
	public function __construct( private SchemaStore $schema, private Rebuild $rebuild ) {}

	/** Makes the lookup tables, the counts and the search index again from the posts. */
	public function __invoke(): void {
		$size = Shell::attempt( fn(): int => $this->run_with_progress_bar() );

		/* translators: %s: a number. */
		WP_CLI::success( sprintf( __( 'Rooms, threads and replies rebuilt: %s.', 'oforum' ), number_format_i18n( $size ) ) );
	}

	private function run_with_progress_bar(): int {
		$this->schema->apply();

		$size = $this->rebuild->size();
		$bar  = WP_CLI\Utils\make_progress_bar( __( 'Rebuilding', 'oforum' ), $size );

		// Without a terminal there is no bar.
		$bar = $bar instanceof \cli\progress\Bar ? $bar : null;
		$this->rebuild->run( static fn( int $done ) => $bar?->tick( $done ) );
		$bar?->finish();

		return $size;
	}
}
