<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Copies;

/**
 * All that a plugin has queued for the outside world. Each plugin implements it as `Copies\HeldWork`.
 *
 * @internal
 */
interface Outbox {
	/** @return array<string, int> How many of each kind wait, by a translated label. */
	public function waiting(): array;

	/** Makes sure that nothing of it is ever sent. */
	public function discard(): void;
}
