<?php

declare( strict_types=1 );

namespace OMobile\Monitor;

/**
 * Requests that are counted together. Durations are kept to two significant digits, so tallies are small
 * and can be added, which percentiles cannot.
 *
 * @internal
 * @phpstan-import-type ApiFiguresShape from \OMobile\Runtime\Shapes
 */
final class Tally {
	/** @param array<int, int> $durations How many requests took each number of milliseconds. */
	public function __construct( public array $durations = array(), public int $client_errors = 0, public int $server_errors = 0 ) {}

	public function count( int $duration_ms, int $requests, int $client_errors, int $server_errors ): void {
		$rounded = (int) round( $duration_ms, 2 - strlen( (string) $duration_ms ) );

		$this->durations[ $rounded ] = ( $this->durations[ $rounded ] ?? 0 ) + $requests;
		$this->client_errors        += $client_errors;
		$this->server_errors        += $server_errors;
	}

	public function add( self $other ): void {
		foreach ( $other->durations as $duration => $requests ) {
			$this->durations[ $duration ] = ( $this->durations[ $duration ] ?? 0 ) + $requests;
		}
		$this->client_errors += $other->client_errors;
		$this->server_errors += $other->server_errors;
	}

	/** @return ApiFiguresShape */
	public function figures(): array {
		ksort( $this->durations );
		$requests = array_sum( $this->durations );

		return array(
			'requests'       => $requests,
			'client_errors'  => $this->client_errors,
			'server_errors'  => $this->server_errors,
			'error_rate_pct' => $requests ? round( 100 * ( $this->client_errors + $this->server_errors ) / $requests, 2 ) : null,
			'p50_ms'         => $this->percentile( 50, $requests ),
			'p95_ms'         => $this->percentile( 95, $requests ),
		);
	}

	/** The least duration that this share of the requests did not exceed. */
	private function percentile( int $percent, int $requests ): ?int {
		$seen = 0;
		foreach ( $this->durations as $duration => $count ) {
			$seen += $count;
			if ( 100 * $seen >= $percent * $requests ) {
				return $duration;
			}
		}

		return null;
	}
}
