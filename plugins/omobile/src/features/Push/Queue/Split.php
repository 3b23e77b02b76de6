<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

/** @internal */
final class Split {
	/**
	 * A device gets the same variant in every push of a campaign, and independent ones between campaigns.
	 *
	 * @param list<int> $weights
	 * @return int The variant's index.
	 */
	public static function variant( string $campaign, string $install_id, array $weights ): int {
		if ( count( $weights ) < 2 ) {
			return 0;
		}
		$point = hexdec( substr( hash( 'sha256', "{$campaign}:{$install_id}" ), 0, 7 ) ) / 0x10000000 * array_sum( $weights );
		for ( $index = 0; $point >= $weights[ $index ]; $index++ ) {
			$point -= $weights[ $index ];
		}

		return $index;
	}
}
