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

	public function __construct( private Importer $importer, private Runs $runs, private Sources $sources, private Report $report ) {}

	/** @return array{found: array{forums: int, topics: int, replies: int}, run: ImportRunShape|null} */
	public function get( string $source ): array {
		$run = $this->runs->current();

		return array(
			'found' => $this->sources->named( $source )->found(),
			'run'   => $run ? $this->report->of( $run ) : null,
		);
	}

	/** @return ImportRunShape */
	public function start( string $source, bool $dry_run ): array {
		return $this->report->of( $this->importer->start( $source, $dry_run ) );
	}

	/** @return array{run: ImportRunShape|null} */
	public function step(): array {
		$run = $this->runs->current();

		return array( 'run' => $run ? $this->report->of( $this->importer->advance( $run, new Deadline( self::STEP_SECONDS ) ) ) : null );
	}
}
