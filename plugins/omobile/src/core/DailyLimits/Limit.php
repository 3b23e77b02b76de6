<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

/**
 * How many of one kind apps may create in a day.
 *
 * @internal
 */
final class Limit {
	/**
	 * @param string      $consequence What happened once it was reached, with %s for the number.
	 * @param string|null $table   For a limit on a table's new rows, which a job counts afterwards.
	 * @param string      $counted The condition on the rows that count.
	 */
	public function __construct( public int $most, public string $consequence, public ?string $table = null, public string $counted = '1 = 1' ) {}
}
