<?php

declare( strict_types=1 );

namespace OMobile\Outbound;

/** @internal */
final class Backoff {
	/** Grows with each attempt, plus up to a quarter at random, so that a burst of failures does not come back as one. */
	public static function seconds( int $attempt, int $first, int $factor = 2 ): int {
		$seconds = (int) min( $first * $factor ** ( $attempt - 1 ), 6 * HOUR_IN_SECONDS );

		return $seconds + wp_rand( 0, intdiv( $seconds, 4 ) );
	}
}
