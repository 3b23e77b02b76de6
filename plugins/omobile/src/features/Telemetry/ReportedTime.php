<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Calendar\Calendar;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Time;

/**
 * The moments that apps report.
 *
 * @internal
 */
final class ReportedTime {
	/** How long an app may have been offline. */
	public const LATE_DAYS = 90;

	/** As seconds this is the year 5138; as milliseconds, 1973. */
	private const FIRST_MILLISECOND = 100_000_000_000;

	/** Now if none was given, or if the device's clock runs ahead. */
	public static function parse( mixed $given ): int {
		$now = Calendar::now();
		if ( null === $given || '' === $given ) {
			return $now;
		}

		$moment = is_string( $given ) ? Time::parse( trim( $given ) ) : null;
		if ( is_numeric( $given ) ) {
			$moment = $given >= self::FIRST_MILLISECOND ? $given / 1000 : (float) $given;
		}
		if ( null === $moment ) {
			$message = __( 'timestamp must be ISO 8601, such as 2030-01-31T09:00:00Z, or Unix time in seconds or milliseconds.', 'omobile' );

			throw new Failure( 'omobile_timestamp_invalid', $message );
		}
		if ( $moment < $now - self::LATE_DAYS * DAY_IN_SECONDS ) {
			/* translators: %d: a number of days. */
			$message = __( 'timestamp is more than %d days ago. The device’s clock may be wrong.', 'omobile' );

			throw new Failure( 'omobile_timestamp_too_old', sprintf( $message, self::LATE_DAYS ) );
		}

		return (int) min( $now, $moment );
	}
}
