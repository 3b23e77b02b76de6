<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Deadline;

/**
 * @internal
 * @phpstan-import-type GetImportInput from \OForum\Runtime\Shapes
 * @phpstan-import-type StartImportInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ImportRunShape from \OForum\Runtime\Shapes
 */
final class ImportRoutes {
	private const STEP_SECONDS = 3;

	public function __construct( private Importer $importer, private RunStore $runs ) {}

	/**
	 * @param GetImportInput $input
	 * @return array{found: array{forums: int, topics: int, replies: int}, run: ImportRunShape|null}
	 */
	public function get( array $input ): array {
		$run = $this->runs->current();

		return array(
			'found' => Sources::named( $input['source'] )->found(),
			'run'   => $run ? Report::of( $run ) : null,
		);
	}

	/**
	 * @param StartImportInput $input
	 * @return ImportRunShape
	 */
	public function start( array $input ): array {
		return Report::of( $this->importer->start( $input['source'], $input['dry_run'] ) );
	}

	/** @return array{run: ImportRunShape|null} */
	public function step(): array {
		$run = $this->runs->current();

		return array( 'run' => $run ? Report::of( $this->importer->advance( $run, new Deadline( self::STEP_SECONDS ) ) ) : null );
	}
}
