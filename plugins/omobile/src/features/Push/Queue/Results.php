<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\PushDrivers\Reasons;

/**
 * @internal
 * @phpstan-import-type Tally from TallyStore
 * @phpstan-import-type PushShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type QueuedPushShape from \OMobile\Runtime\Shapes
 */
final class Results {
	public function __construct( private TallyStore $tallies ) {}

	/**
	 * @param QueuedPushShape $push
	 * @return PushShape
	 */
	public function add_to( array $push ): array {
		$tally    = $this->tallies->of( $push['id'] );
		$variants = array();
		foreach ( $push['variants'] ? $push['variants'] : array( $push ) as $index => $variant ) {
			$own        = array_filter( $tally, static fn( array $row ): bool => (int) $row['variant'] === $index );
			$variants[] = array( 'ab_variant' => $variant['ab_variant'] ) + self::counts( array_values( $own ) );
		}

		$failures = array();
		foreach ( $tally as $row ) {
			if ( $row['reason'] && in_array( $row['status'], array( 'failed', 'unknown', 'pending' ), true ) ) {
				$key = "{$row['driver']} {$row['status']} {$row['reason']}";

				$failures[ $key ] = array(
					'driver'      => $row['driver'],
					'status'      => $row['status'],
					'reason'      => $row['reason'],
					'count'       => (int) $row['total'] + ( $failures[ $key ]['count'] ?? 0 ),
					'explanation' => Reasons::explain( $row['reason'] ),
				);
			}
		}
		usort( $failures, static fn( array $a, array $b ): int => array( $b['count'], $a['reason'] ) <=> array( $a['count'], $b['reason'] ) );

		return $push + array( 'results' => self::counts( $tally ) + compact( 'variants', 'failures' ) );
	}

	/**
	 * @param Tally $tally
	 * @return array{recipients: int, pending: int, sent: int, failed: int, unknown: int, cancelled: int, opened: int}
	 */
	private static function counts( array $tally ): array {
		$count = static function ( string ...$statuses ) use ( $tally ): int {
			$rows = array_filter( $tally, static fn( array $row ): bool => in_array( $row['status'], $statuses, true ) );

			return (int) array_sum( array_column( $rows, 'total' ) );
		};

		return array(
			'recipients' => (int) array_sum( array_column( $tally, 'total' ) ),
			'pending'    => $count( 'pending', 'sending' ),
			'sent'       => $count( 'sent' ),
			'failed'     => $count( 'failed' ),
			'unknown'    => $count( 'unknown' ),
			'cancelled'  => $count( 'cancelled' ),
			'opened'     => (int) array_sum( array_column( $tally, 'opened' ) ),
		);
	}
}
