<?php

declare( strict_types=1 );

use OMobile\Analytics\Activity;
use OMobile\Analytics\DeviceSplit;
use OMobile\Analytics\FigureStore;
use OMobile\Analytics\Period;
use OMobile\Analytics\Retention;
use OMobile\Runtime\Services;

/**
 * Figures about the use of the app, over the site's last 30 days unless a method says otherwise. Today
 * counts. `null` stands for a figure that cannot be measured yet. Call it from `init` on.
 *
 * @phpstan-import-type RetentionShape from \OMobile\Runtime\Shapes
 */
final class OMobile_Analytics {
	/**
	 * Devices that started a session or sent an event, for each day, oldest first.
	 *
	 * @param int $days From 1 to 731.
	 * @return list<array{date: string, active_devices: int}>
	 */
	public static function dau( int $days = 30 ): array {
		return array_map(
			static fn( array $day ): array => array(
				'date'           => $day['date'],
				'active_devices' => $day['active_devices'],
			),
			Services::get( Activity::class )->of( Period::of( array( 'days' => max( 1, min( Period::MOST_DAYS, $days ) ) ) ) )['days']
		);
	}

	/**
	 * Of the devices that were new in the last 90 days, the percentage that was active 1, 7 or 30 days
	 * later (`d1`, `d7`, `d30`): in all, and for each day's cohort.
	 *
	 * @return RetentionShape
	 */
	public static function retention(): array {
		return Services::get( Retention::class )->of( Period::of( array( 'days' => Retention::USUAL_DAYS ) ) );
	}

	/** @return list<array{name: string, count: int}> */
	public static function top_screens( int $limit = 10 ): array {
		return Services::get( FigureStore::class )->top_screens( Period::of( array() ), max( 0, $limit ) );
	}

	/** @return list<array{name: string, count: int}> */
	public static function top_events( int $limit = 10 ): array {
		return Services::get( FigureStore::class )->top_events( Period::of( array() ), max( 0, $limit ) );
	}

	/**
	 * All registered devices.
	 *
	 * @return list<array{platform: string, devices: int}>
	 */
	public static function platform_split(): array {
		return Services::get( DeviceSplit::class )->of( Period::of( array() ) )['platforms'];
	}

	/**
	 * All registered devices.
	 *
	 * @return list<array{app_version: string, devices: int}>
	 */
	public static function version_distribution(): array {
		return Services::get( DeviceSplit::class )->of( Period::of( array() ) )['versions'];
	}

	/** The mean, in seconds, of the sessions whose length is known. */
	public static function avg_session_duration(): ?float {
		return Services::get( Activity::class )->of( Period::of( array() ) )['totals']['avg_session_seconds'];
	}

	/**
	 * Crashes for each 100 sessions.
	 *
	 * @return array{rate_pct: int|float|null, crashes: int, sessions: int}
	 */
	public static function crash_rate(): array {
		return Activity::crash_rate( Services::get( Activity::class )->of( Period::of( array() ) )['totals'] );
	}
}
