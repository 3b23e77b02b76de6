<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Queue;

/**
 * What the admin, WP-CLI and a copy of the site need from a queue.
 *
 * @internal
 * @phpstan-type Status array{due: int, scheduled: int, retrying: int, failed: int, due_since: string|null, last_error: string}
 */
interface Backlog {
	/** @return Status `retrying` is a part of `due` and `scheduled`. `due_since` is a time as the database has it. */
	public function status(): array;

	/** @return array<string, int> How much is still to be done, by a translated label. */
	public function waiting(): array;

	/** Makes due now all that has failed, and returns how much that was. */
	public function retry(): int;

	/** Makes sure that nothing of what waits is ever done. */
	public function discard(): void;
}
