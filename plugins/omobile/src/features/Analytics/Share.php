<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

/** @internal */
final class Share {
	/** Null when there is nothing to take a share of: that is unknown, not 0%. */
	public static function percent( int $part, int $whole ): ?float {
		return $whole ? round( 100 * $part / $whole, 2 ) : null;
	}
}
