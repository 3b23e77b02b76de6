<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Time;
use OForum\Tables\ImportRunsTable;

/**
 * Stores and finds the runs of the importer.
 *
 * @internal
 */
final class Runs {
	public function __construct( private ImportRunsTable $table ) {}

	public function add( string $source, bool $is_dry, int $size ): Run {
		$row = array(
			'source'      => $source,
			'dry_run'     => $is_dry,
			'state'       => (string) wp_json_encode( compact( 'size' ) ),
			'started_at'  => Time::sql(),
			'finished_at' => null,
		);

		return new Run( array( 'id' => $this->table->insert( $row ) ) + $row );
	}

	public function find( int $id ): ?Run {
		return self::run( $this->table->find( compact( 'id' ) ) );
	}

	/** The oldest import that is under way; not a dry run. */
	public function unfinished(): ?Run {
		$under_way = $this->table->all(
			array(
				'dry_run'     => false,
				'finished_at' => null,
			)
		);

		return self::run( array_pop( $under_way ) );
	}

	/** Or else the latest. */
	public function current(): ?Run {
		return $this->unfinished() ?? self::run( $this->table->find( array() ) );
	}

	public function save( Run $run ): void {
		$changes = array(
			'state'       => (string) wp_json_encode( $run->state() ),
			'finished_at' => $run->finished_at,
		);

		$this->table->update( $changes, array( 'id' => $run->id ) );
	}

	/** @param array<string, mixed>|null $row */
	private static function run( ?array $row ): ?Run {
		return $row ? new Run( $row ) : null;
	}
}
