<?php

declare( strict_types=1 );

namespace OForum\Import;

/**
 * One row of a source, in terms that every source shares.
 *
 * @internal
 */
class Record {
	/** Why it is left out: a code from Report. */
	public ?string $skip = null;

	/** @var list<string> What changed on its way in: codes from Report. */
	public array $notes = array();

	/** The part of its old address that named it. */
	public string $slug = '';
	public string $name = '';

	/** What it became here. */
	public int $post_id   = 0;
	public int $thread_id = 0;

	/** The run that brought it in, or 0. */
	public int $run_id = 0;

	public function __construct( public string $kind, public int $id, public int $user_id = 0 ) {}

	public function key(): string {
		return "{$this->id}:{$this->user_id}";
	}

	public function is_due(): bool {
		return ! $this->run_id && null === $this->skip;
	}
}
