<?php

declare( strict_types=1 );

namespace OForum\Import;

/**
 * Reads another forum. It writes nothing, and knows nothing of how OForum stores things.
 *
 * @internal
 */
interface Source {
	/** @return array{forums: int, topics: int, replies: int} In any status. */
	public function found(): array;

	/** The sum of every batch's `rows`. */
	public function size(): int;

	/** @return array<string, string> What each pass reads, in words. A record comes after those that it names. */
	public function passes(): array;

	/** Null at the end of the pass. */
	public function read( string $pass, int $after ): ?Batch;

	/** @return array<string, string> What address() needs, to be kept for when the source's settings are gone. */
	public function address_settings(): array;

	/**
	 * @param string                $path     Below the site's address.
	 * @param array<string, string> $query
	 * @param array<string, string> $settings
	 */
	public function address( string $path, array $query, array $settings ): ?Address;
}
