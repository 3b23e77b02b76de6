<?php

declare( strict_types=1 );

namespace OMobile\Demo;

use Closure;

/**
 * One feature's share of the demo data.
 *
 * @internal
 */
final class DemoSet {
	/**
	 * @param array<string, string> $counted The tables whose demo rows are counted, by their field in the reply.
	 * @param Closure               $seed
	 * @param Closure|null          $clear   Without it, the demo rows of the counted tables are deleted.
	 */
	public function __construct( public array $counted, public Closure $seed, public ?Closure $clear = null ) {}
}
