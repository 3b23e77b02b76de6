<?php

declare( strict_types=1 );

namespace OForum\Import;

/** @internal */
final class Batch {
	/**
	 * @param list<Record> $records
	 * @param int          $last    Where the next batch goes on.
	 * @param int          $rows    How many rows of the source it covers.
	 */
	public function __construct( public array $records, public int $last, public int $rows ) {}
}
