<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use OMobile\Calendar\Calendar;

/**
 * Which kinds of record are at their daily limit. It is an option that WordPress loads anyway, so asking costs no query.
 *
 * @internal
 */
final class UsedUp {
	public const OPTION = 'omobile_daily_records_used_up';

	public static function today( string $kind ): bool {
		$day = ( (array) get_option( self::OPTION ) )[ $kind ] ?? null;

		return null !== $day && Calendar::today() === $day;
	}
}
