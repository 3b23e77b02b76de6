<?php

namespace OMobile\Tests\Analytics;

use DateTime;
use DateTimeZone;

/** What a seeded crowd of devices did, and the figures that follow. It shares no code with the plugin. */
final class History {
	public const RETURN_DAYS = array( 1, 2, 3, 4, 5, 6, 7, 14, 30 );

	/** Each has `install`, `platform`, `app_version`, `session_id`, `start`, `end` (or null), `crashed` and `events`. */
	public array $visits = array();

	private array $known_days = array();

	public function __construct( private string $zone, string $first_day, int $days, int $devices ) {
		mt_srand( crc32( $zone ) );
		for ( $device = 1; $device <= $devices; $device++ ) {
			$joined   = mt_rand( 0, 3 ) ** 3;
			$upgraded = mt_rand( 0, $days );
			for ( $day = $joined; $day < $days; $day++ ) {
				if ( $day > $joined && mt_rand( 0, 99 ) >= 40 ) {
					continue;
				}
				// Most visits are near midnight, where a wrong offset shows.
				$time  = array( '00:00:00', '00:40:00', '13:00:00', '23:10:00', '23:58:30' )[ mt_rand( 0, 4 ) ];
				$start = ( new DateTime( $this->later( $first_day, $day ) . " {$time}", new DateTimeZone( $zone ) ) )->getTimestamp();
				$fate  = mt_rand( 0, 9 );
				$visit = array(
					'install'     => sprintf( '00000000-0000-4000-8000-%012d', $device ),
					'platform'    => $device % 3 ? 'ios' : 'android',
					'app_version' => $day < $upgraded ? '2.9' : '2.10',
					'session_id'  => sprintf( '00000000-0000-4000-8000-%06d%06d', $device, $day ),
					'start'       => $start,
					'end'         => $fate < 3 ? null : $start + mt_rand( 200, 900 ),
					'crashed'     => 9 === $fate,
					'events'      => array(),
				);
				// A device that reports two versions for one day counts under whichever arrives first.
				$ambiguous = $day + 1 === $upgraded && '23:58:30' === $time;
				for ( $left = $ambiguous ? 0 : mt_rand( 0, 4 ); $left > 0; $left-- ) {
					$screen            = array( null, null, 'Home', 'Home', 'Cart', 'cart' )[ mt_rand( 0, 5 ) ];
					$visit['events'][] = array(
						'name'       => $screen ? 'screen_view' : 'event_' . mt_rand( 1, 3 ),
						'properties' => array( 'screen' => $screen ?? 'Not a view' ),
						'id'         => "{$day}-{$left}",
						'timestamp'  => $start + mt_rand( 1, 180 ),
						'session_id' => $visit['session_id'],
					);
				}
				$this->visits[] = $visit;
			}
		}
	}

	public function day_of( $timestamp ) {
		return $this->known_days[ $timestamp ] ??= ( new DateTime( "@{$timestamp}" ) )->setTimezone( new DateTimeZone( $this->zone ) )->format( 'Y-m-d' );
	}

	public function later( $day, $days ) {
		return ( new DateTime( "{$day} 12:00 UTC" ) )->modify( "{$days} days" )->format( 'Y-m-d' );
	}

	public function figures( $from, $to, $filter ) {
		$sessions = array_filter( $this->visits_of( $filter ), fn( $visit ) => $this->within( $visit['start'], $from, $to ) );
		$lengths  = array();
		foreach ( $sessions as $visit ) {
			if ( $visit['end'] || $visit['events'] ) {
				$lengths[] = ( $visit['end'] ?? max( array_column( $visit['events'], 'timestamp' ) ) ) - $visit['start'];
			}
		}
		$crashed = count( array_filter( array_column( $sessions, 'crashed' ) ) );

		return array(
			'sessions'            => count( $sessions ),
			'crashed_sessions'    => $crashed,
			'crash_free_pct'      => self::percent( count( $sessions ) - $crashed, count( $sessions ) ),
			'avg_session_seconds' => $lengths ? round( array_sum( $lengths ) / count( $lengths ), 2 ) : null,
			'crashes'             => count( array_filter( $this->visits_of( $filter ), fn( $visit ) => $visit['crashed'] && $this->within( $visit['end'], $from, $to ) ) ),
			'events'              => count( $this->events( $from, $to, $filter ) ),
		);
	}

	public function days( $from, $to, $filter ) {
		$active = $this->active_days();
		$days   = array();
		for ( $date = $from; $date <= $to; $date = $this->later( $date, 1 ) ) {
			$days[] = array(
				'date'           => $date,
				'active_devices' => count( array_filter( $active, fn( $own ) => isset( $own[ $date ] ) && self::matches( $own[ $date ], $filter ) ) ),
				'new_devices'    => count( $this->cohort( $active, $date, $filter ) ),
			) + $this->figures( $date, $date, $filter );
		}

		return $days;
	}

	public function totals( $from, $to, $filter ) {
		$days    = $this->days( $from, $to, $filter );
		$figures = $this->figures( $from, $to, $filter );

		return $figures + array(
			'avg_active_devices' => round( array_sum( array_column( $days, 'active_devices' ) ) / count( $days ), 2 ),
			'new_devices'        => array_sum( array_column( $days, 'new_devices' ) ),
			'crash_rate_pct'     => self::percent( $figures['crashes'], $figures['sessions'] ),
		);
	}

	public function retention( $from, $to, $filter, $today ) {
		$active  = $this->active_days();
		$shares  = function ( $devices ) use ( $today ) {
			$shares = array( 'devices' => count( $devices ) );
			foreach ( self::RETURN_DAYS as $days ) {
				$day_of               = fn( $own ) => $this->later( array_key_first( $own ), $days );
				$old_enough           = array_filter( $devices, fn( $own ) => $day_of( $own ) < $today );
				$shares[ "d{$days}" ] = self::percent( count( array_filter( $old_enough, fn( $own ) => isset( $own[ $day_of( $own ) ] ) ) ), count( $old_enough ) );
			}

			return $shares;
		};
		$all     = array();
		$cohorts = array();
		for ( $date = $from; $date <= $to; $date = $this->later( $date, 1 ) ) {
			$cohort = $this->cohort( $active, $date, $filter );
			if ( $cohort ) {
				$all      += $cohort;
				$cohorts[] = compact( 'date' ) + $shares( $cohort );
			}
		}

		return $shares( $all ) + compact( 'cohorts' );
	}

	public function top( $what, $from, $to, $filter ) {
		$events = $this->events( $from, $to, $filter );
		$counts = array_count_values( 'events' === $what ? array_column( $events, 'name' ) : array_diff( array_column( array_column( $events, 'properties' ), 'screen' ), array( 'Not a view' ) ) );
		ksort( $counts );
		arsort( $counts );

		return array_map( fn( $name, $count ) => compact( 'name', 'count' ), array_keys( $counts ), $counts );
	}

	/** By install, then by day: a visit of that day. */
	private function active_days() {
		$active = array();
		foreach ( $this->visits as $visit ) {
			foreach ( array( $visit['start'], ...array_column( $visit['events'], 'timestamp' ) ) as $moment ) {
				$active[ $visit['install'] ][ $this->day_of( $moment ) ] = $visit;
			}
		}

		return $active;
	}

	private function cohort( $active, $date, $filter ) {
		return array_filter( $active, fn( $own ) => array_key_first( $own ) === $date && self::matches( $own[ $date ], $filter ) );
	}

	private function events( $from, $to, $filter ) {
		return array_filter( array_merge( ...array_column( $this->visits_of( $filter ), 'events' ) ), fn( $event ) => $this->within( $event['timestamp'], $from, $to ) );
	}

	private function visits_of( $filter ) {
		return array_filter( $this->visits, fn( $visit ) => self::matches( $visit, $filter ) );
	}

	private function within( $timestamp, $from, $to ) {
		return $this->day_of( $timestamp ) >= $from && $this->day_of( $timestamp ) <= $to;
	}

	private static function matches( $visit, $filter ) {
		return array_filter( $filter, fn( $value, $field ) => $visit[ $field ] === $value, ARRAY_FILTER_USE_BOTH ) === $filter;
	}

	private static function percent( $part, $whole ) {
		return $whole ? round( $part * 100 / $whole, 2 ) : null;
	}
}
