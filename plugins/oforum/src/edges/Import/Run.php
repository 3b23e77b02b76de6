<?php

declare( strict_types=1 );

namespace OForum\Import;

/**
 * An import or a dry run. Its place and its counts are saved together, so a kill cannot set them apart.
 *
 * @internal
 * @phpstan-type Tally array<string, array{imported: int, existing: int, skipped: int}>
 * @phpstan-type Notes array<string, array<string, array{skipped: bool, count: int, ids: list<int>}>>
 */
final class Run {
	public const EXAMPLES = 20;

	public int $id;
	public string $source;
	public bool $is_dry;
	public string $started_at;
	public ?string $finished_at;

	public int $pass;
	public int $after;
	public int $done;
	public int $size;

	/** @var Tally By kind. */
	public array $tally;

	/** @var Notes By kind and code. */
	public array $notes;

	/** @param array<string, mixed> $row */
	public function __construct( array $row ) {
		$state = json_decode( $row['state'], true );

		$this->id          = (int) $row['id'];
		$this->source      = $row['source'];
		$this->is_dry      = (bool) $row['dry_run'];
		$this->started_at  = $row['started_at'];
		$this->finished_at = $row['finished_at'];
		$this->pass        = $state['pass'] ?? 0;
		$this->after       = $state['after'] ?? 0;
		$this->done        = $state['done'] ?? 0;
		$this->size        = $state['size'];
		$this->tally       = $state['tally'] ?? array();
		$this->notes       = $state['notes'] ?? array();
	}

	/** @return array<string, mixed> */
	public function state(): array {
		return array_intersect_key( get_object_vars( $this ), array_flip( array( 'pass', 'after', 'done', 'size', 'tally', 'notes' ) ) );
	}

	public function count( Record $record ): void {
		$outcome = match ( true ) {
			$record->run_id && $record->run_id !== $this->id => 'existing',
			null !== $record->skip => 'skipped',
			default => 'imported',
		};
		$tally = $this->tally[ $record->kind ] ?? array(
			'imported' => 0,
			'existing' => 0,
			'skipped'  => 0,
		);
		++$tally[ $outcome ];
		$this->tally[ $record->kind ] = $tally;

		foreach ( null === $record->skip ? $record->notes : array( $record->skip ) as $code ) {
			$before = $this->notes[ $record->kind ][ $code ] ?? null;
			$id     = in_array( $record->kind, array( 'moderator', 'ban' ), true ) ? $record->user_id : $record->id;

			$this->notes[ $record->kind ][ $code ] = array(
				'skipped' => 'skipped' === $outcome,
				'count'   => ( $before['count'] ?? 0 ) + 1,
				'ids'     => array_slice( array_unique( array( ...( $before['ids'] ?? array() ), $id ) ), 0, self::EXAMPLES ),
			);
		}
	}
}
