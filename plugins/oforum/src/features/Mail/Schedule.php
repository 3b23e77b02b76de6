<?php

declare( strict_types=1 );

namespace OForum\Mail;

use DateTimeImmutable;
use OForum\Runtime\Settings;
use OForum\Runtime\Time;

/**
 * When mail of each frequency goes out.
 *
 * @internal
 */
final class Schedule {
	public function __construct( private Settings $settings ) {}

	/** @return array{immediate: string, daily: string, weekly: string} */
	public function due( int $now ): array {
		$hour  = $this->settings->get( 'of_digest_hour' );
		$today = ( new DateTimeImmutable( "@{$now}" ) )->setTimezone( wp_timezone() );
		$on    = static fn( int $days ): int => $today->setTime( 12, 0 )->modify( "+{$days} days" )->setTime( $hour, 0 )->getTimestamp();
		$week  = ( (int) get_option( 'start_of_week' ) - (int) $today->format( 'w' ) + 7 ) % 7;

		return array(
			'immediate' => Time::sql( $now ),
			'daily'     => Time::sql( $on( 0 ) > $now ? $on( 0 ) : $on( 1 ) ),
			'weekly'    => Time::sql( $on( $week ) > $now ? $on( $week ) : $on( $week + 7 ) ),
		);
	}
}
