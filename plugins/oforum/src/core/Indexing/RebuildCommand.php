<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Api\Shell;
use OForum\Runtime\Lifecycle\SchemaStore;
use OForum\Runtime\Services;
use WP_CLI;

/**
 * @internal
 */
final class RebuildCommand {
	/** Makes the lookup tables, the counts and the search index again from the posts. */
	public function __invoke(): void {
		$size = Shell::attempt(
			static function (): int {
				Services::get( SchemaStore::class )->apply();
				$rebuild = Services::get( Rebuild::class );
				$size    = $rebuild->size();
				$bar     = WP_CLI\Utils\make_progress_bar( __( 'Rebuilding', 'oforum' ), $size );
				// Without a terminal there is no bar.
				$bar = $bar instanceof \cli\progress\Bar ? $bar : null;
				$rebuild->run( static fn( int $done ) => $bar?->tick( $done ) );
				$bar?->finish();

				return $size;
			}
		);

		/* translators: %s: a number. */
		WP_CLI::success( sprintf( __( 'Rooms, threads and replies rebuilt: %s.', 'oforum' ), number_format_i18n( $size ) ) );
	}
}
