<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use DateTimeImmutable;
use DateTimeZone;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Time;

/**
 * The site's days, and the moments that apps report.
 *
 * @internal
 */
final class Calendar {
	/** How long an app may have been offline. */
	public const LATE_DAYS = 90;

	/** As seconds this is the year 5138; as milliseconds, 1973. */
	private const FIRST_MILLISECOND = 100_000_000_000;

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

	/** Now if none was given, or if the device's clock runs ahead. */
	public static function moment( mixed $given ): int {
		$now = self::now();
		if ( null === $given || '' === $given ) {
			return $now;
		}

		$moment = is_string( $given ) ? Time::parse( trim( $given ) ) : null;
		if ( is_numeric( $given ) ) {
			$moment = $given >= self::FIRST_MILLISECOND ? $given / 1000 : (float) $given;
		}
		if ( null === $moment ) {
			throw new Failure( 'omobile_timestamp_invalid', __( 'timestamp must be ISO 8601, such as 2030-01-31T09:00:00Z, or Unix time in seconds or milliseconds.', 'omobile' ) );
		}
		if ( $moment < $now - self::LATE_DAYS * DAY_IN_SECONDS ) {
			/* translators: %d: a number of days. */
			throw new Failure( 'omobile_timestamp_too_old', sprintf( __( 'timestamp is more than %d days ago. The device’s clock may be wrong.', 'omobile' ), self::LATE_DAYS ) );
		}

		return (int) min( $now, $moment );
	}
}
