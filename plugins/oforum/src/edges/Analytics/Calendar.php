<?php

declare( strict_types=1 );

namespace OForum\Analytics;

use DateTimeImmutable;
use OForum\Runtime\Time;

/**
 * Posts by day and by hour of the day, in the site's time zone.
 *
 * @internal
 */
final class Calendar {
	/** @var array<string, array{date: string, threads: int, replies: int}> */
	public array $days = array();
	/** @var array<int, int> */
	public array $hours;
	private DateTimeImmutable $start;

	/** The last day is today. */
	public function __construct( int $length ) {
		// From noon, which every day has.
		$first       = current_datetime()->setTime( 12, 0 )->modify( ( 1 - $length ) . ' days' );
		$this->start = $first->setTime( 0, 0 );
		$this->hours = array_fill( 0, 24, 0 );
		for ( $day = 0; $day < $length; $day++ ) {
			$date                = $first->modify( "+{$day} days" )->format( 'Y-m-d' );
			$this->days[ $date ] = array(
				'date'    => $date,
				'threads' => 0,
				'replies' => 0,
			);
		}
	}

	public function since(): string {
		return Time::sql( $this->start->getTimestamp() );
	}

	/** @param list<array<string, mixed>> $quarters */
	public function add( array $quarters ): void {
		foreach ( $quarters as $quarter ) {
			$at   = $this->start->setTimestamp( Time::timestamp( $quarter['name'] ) );
			$date = $at->format( 'Y-m-d' );
			if ( isset( $this->days[ $date ] ) ) {
				$this->days[ $date ]['threads']          += (int) $quarter['threads'];
				$this->days[ $date ]['replies']          += (int) $quarter['replies'];
				$this->hours[ (int) $at->format( 'G' ) ] += (int) $quarter['threads'] + (int) $quarter['replies'];
			}
		}
	}

	/** @return list<array{hour: int, posts: int}> */
	public function per_hour(): array {
		return array_map( static fn( int $hour, int $posts ): array => compact( 'hour', 'posts' ), array_keys( $this->hours ), $this->hours );
	}
}
