<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Privacy;

/**
 * One kind of record about people. A table's `personal` makes one; write one where a join or judgement is needed.
 *
 * @internal
 */
interface Source {
	/** @return array<int|string, array<string, scalar|null>> One page of records by id, each with its values by translated label. Core shows them as HTML. */
	public function export( Person $person, int $page, int $per_page ): array;

	/** Erases up to `$limit` of their records, and returns how many. Zero if the records stay, or go another way. */
	public function erase( Person $person, int $limit ): int;
}
