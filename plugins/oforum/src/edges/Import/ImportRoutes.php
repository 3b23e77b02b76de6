<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Deadline;

/**
 * @internal
 * @phpstan-import-type ImportRunShape from \OForum\Runtime\Shapes
 */
final class ImportRoutes {
	private const STEP_SECONDS = 3;

	public function __construct( private Importer $importer, private Runs $runs ) {}

	/** @return array{found: array{forums: int, topics: int, replies: int}, run: ImportRunShape|null} */
	public function get( string $source ): array {
		$run = $this->runs->current();

		return array(
			'found' => Sources::named( $source )->found(),
			'run'   => $run ? Report::of( $run ) : null,
		);
	}

	/** @return ImportRunShape */
	public function start( string $source, bool $dry_run ): array {
		return Report::of( $this->importer->start( $source, $dry_run ) );
	}

	/** @return array{run: ImportRunShape|null} */
	public function step(): array {
		$run = $this->runs->current();

		return array( 'run' => $run ? Report::of( $this->importer->advance( $run, new Deadline( self::STEP_SECONDS ) ) ) : null );
	}
}
