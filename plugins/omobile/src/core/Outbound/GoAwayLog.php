<?php

declare( strict_types=1 );

namespace OMobile\Outbound;

use CurlHandle;

// phpcs:disable WordPress.WP.AlternativeFunctions -- Streams in memory, and what the WordPress HTTP API does not tell.

/**
 * Mends a fault of cURL 7.88, which Debian 12 ships. When a connection's last answer arrives together with a
 * GOAWAY, it forgets which streams that refused, and they look like lost answers. Its verbose log still has
 * each request's stream and the last one that the server took.
 *
 * @internal
 */
final class GoAwayLog {
	/** @var array<int, resource> Of the requests of one batch, by their handle's id. */
	private array $logs = array();

	public function watch( CurlHandle $handle ): void {
		// Only on Linux can cURL write to a stream in memory, and a file would hold the credentials.
		$is_affected = 'Linux' === PHP_OS_FAMILY && str_starts_with( curl_version()['version'] ?? '', '7.88.' );
		$log         = $is_affected ? fopen( 'php://memory', 'w+' ) : false;
		if ( $log ) {
			$this->logs[ spl_object_id( $handle ) ] = $log;
			curl_setopt( $handle, CURLOPT_STDERR, $log );
			curl_setopt( $handle, CURLOPT_VERBOSE, true );
		}
	}

	/** Whether the server said that it would not process this request's stream. */
	public function was_refused( CurlHandle $handle ): bool {
		$streams    = self::by_connection( $this->logs[ spl_object_id( $handle ) ] ?? null, 'Using Stream ID: ' );
		$connection = array_key_last( $streams );
		if ( null === $connection ) {
			return false;
		}

		// A GOAWAY is in the log of whichever request of the connection read it.
		foreach ( $this->logs as $log ) {
			$last_taken = self::by_connection( $log, '\w+ GOAWAY, error=\d+, last_stream=' )[ $connection ] ?? PHP_INT_MAX;
			if ( $streams[ $connection ] > $last_taken ) {
				return true;
			}
		}

		return false;
	}

	/**
	 * A request that cURL starts over goes through several connections.
	 *
	 * @param resource|null $log
	 * @return array<int, int> The number after these words, by the connection that the request was on then.
	 */
	private static function by_connection( mixed $log, string $words ): array {
		$text = $log && rewind( $log ) ? (string) stream_get_contents( $log ) : '';
		preg_match_all( "/^\* (?:(?:Connected to .*\(|Re-using existing connection )#(\d+)|{$words}(\d+))/m", $text, $lines, PREG_SET_ORDER );

		$connection = null;
		$numbers    = array();
		foreach ( $lines as $line ) {
			if ( ! isset( $line[2] ) ) {
				$connection = (int) $line[1];
			} elseif ( null !== $connection ) {
				$numbers[ $connection ] = (int) $line[2];
			}
		}

		return $numbers;
	}
}
