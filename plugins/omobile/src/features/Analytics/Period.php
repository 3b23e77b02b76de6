<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\Devices\DeviceFacts;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Time;
use OMobile\Calendar\Calendar;

/**
 * What a report covers: a run of the site's days, on one platform and version or on all.
 *
 * @internal
 */
final class Period {
	public const MOST_DAYS = 731;

	/** An empty platform or version stands for all. */
	private function __construct( public string $from, public string $to, public string $platform, public string $app_version ) {}

	/** @param array{days?: int, from?: string, to?: string, platform?: string, app_version?: string} $input */
	public static function of( array $input ): self {
		foreach ( array( 'from', 'to' ) as $field ) {
			if ( isset( $input[ $field ] ) && null === Time::parse( $input[ $field ] ) ) {
				/* translators: %s: a field's name. */
				throw Failure::invalid( $field, sprintf( __( '%s is not a day of the calendar.', 'omobile' ), $field ) );
			}
		}

		$to     = min( Calendar::today(), $input['to'] ?? '9999' );
		$from   = $input['from'] ?? Calendar::add( $to, 1 - ( $input['days'] ?? 30 ) );
		$period = new self( $from, $to, $input['platform'] ?? '', DeviceFacts::version( $input['app_version'] ?? '' ) );
		if ( $period->length() < 1 ) {
			throw Failure::invalid( 'from', __( 'The period must not start after its last day, or after today.', 'omobile' ) );
		}
		if ( $period->length() > self::MOST_DAYS ) {
			/* translators: %d: a number of days. */
			throw Failure::invalid( 'from', sprintf( __( 'A period may have at most %d days.', 'omobile' ), self::MOST_DAYS ) );
		}

		return $period;
	}

	public function length(): int {
		return Calendar::days_between( $this->from, $this->to ) + 1;
	}

	/** @return list<string> */
	public function days(): array {
		return array_map( fn( int $offset ): string => Calendar::add( $this->from, $offset ), range( 0, $this->length() - 1 ) );
	}

	/** This period together with the one of the same length before it. */
	public function doubled(): self {
		return new self( Calendar::add( $this->from, -$this->length() ), $this->to, $this->platform, $this->app_version );
	}
}
