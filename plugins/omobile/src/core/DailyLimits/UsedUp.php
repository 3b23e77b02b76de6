<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use OMobile\Runtime\Services;
use OMobile\Telemetry\Calendar;

/**
 * Which kinds of record are at their daily limit. It is an option that WordPress loads anyway, so asking costs no query.
 *
 * @internal
 */
final class UsedUp {
	public const OPTION = 'omobile_daily_records_used_up';

	/** @param value-of<RecordLimits::KINDS> $kind */
	public static function today( string $kind ): bool {
		$day = ( (array) get_option( self::OPTION ) )[ $kind ] ?? null;

		return null !== $day && Calendar::today() === $day;
	}

	/**
	 * Answers 429 if one of the kinds is used up.
	 *
	 * @param value-of<RecordLimits::KINDS> ...$kinds
	 */
	public static function refuse( string ...$kinds ): void {
		foreach ( $kinds as $kind ) {
			if ( self::today( $kind ) ) {
				throw Services::get( DailyLimits::class )->refusal( $kind );
			}
		}
	}
}
