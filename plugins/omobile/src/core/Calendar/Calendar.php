<?php

declare( strict_types=1 );

namespace OMobile\Calendar;

use DateTimeImmutable;
use DateTimeZone;
use OMobile\Runtime\Time;

/**
 * The site's days, as 2030-01-31 in its time zone.
 *
 * @internal
 */
final class Calendar {
	public static function now(): int {
		return time();
	}

	public static function today(): string {
		return self::day( self::now() );
	}

	/** @param DateTimeZone|null $zone The site's, from a caller that has many moments to place. */
	public static function day( int $timestamp, ?DateTimeZone $zone = null ): string {
		return gmdate( 'Y-m-d', $timestamp + ( $zone ?? wp_timezone() )->getOffset( new DateTimeImmutable( "@{$timestamp}" ) ) );
	}

	/** Counted in UTC, where every day has 24 hours. */
	public static function add( string $day, int $days ): string {
		return gmdate( 'Y-m-d', Time::timestamp( $day ) + $days * DAY_IN_SECONDS );
	}

	public static function days_between( string $from, string $to ): int {
		return intdiv( Time::timestamp( $to ) - Time::timestamp( $from ), DAY_IN_SECONDS );
	}
}
