<?php

declare( strict_types=1 );

namespace OMobile\Copies;

use OMobile\Runtime\Copies\Outbox;
use OMobile\Runtime\Queue\Queues;

/** @internal */
final class HeldWork implements Outbox {
	public function __construct( private Queues $queues ) {}

	public function waiting(): array {
		return $this->queues->outbound();
	}

	public function discard(): void {
		$this->queues->discard_outbound();
	}
}
