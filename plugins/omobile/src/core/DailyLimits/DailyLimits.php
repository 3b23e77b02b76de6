<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use DateTimeImmutable;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Settings;
use OMobile\Calendar\Calendar;

/**
 * How much of each kind apps may create in one of the site's days. Anyone can call their routes, and invent install ids.
 *
 * @internal
 * @phpstan-import-type DailyLimitShape from \OMobile\Runtime\Shapes
 */
final class DailyLimits {
	private const NOTICE_DAYS = 7;

	/** An app need not wait for midnight if its user signs in, or the owner raises the limit. */
	private const LONGEST_WAIT_SECONDS = 15 * MINUTE_IN_SECONDS;

	public function __construct( private UsageStore $usage, private Settings $settings ) {}

	/** @return array<string, Limit> By kind. */
	public function kinds(): array {
		$versions = new Limit(
			$this->settings->get( 'omobile_daily_versions' ),
			/* translators: %s: a number. */
			__( 'After %s new versions, further ones counted as “other”.', 'omobile' )
		);

		/**
		 * Filters the daily limits. A feature adds one for each kind of thing that it lets apps create.
		 *
		 * @internal
		 * @param array<string, Limit> $limits By kind.
		 */
		return apply_filters( 'omobile_daily_limits', compact( 'versions' ) );
	}

	public function limit( string $kind ): int {
		return $this->kinds()[ $kind ]->most;
	}

	/** Answers 429 if one of these kinds of record is used up. */
	public function refuse_if_used_up( string ...$kinds ): void {
		foreach ( $kinds as $kind ) {
			if ( UsedUp::today( $kind ) ) {
				throw $this->refusal( $kind );
			}
		}
	}

	/** Counts one more of a kind, if today has room for it. */
	public function take_one( string $kind ): bool {
		$today = Calendar::today();
		$limit = $this->limit( $kind );
		if ( $this->usage->add_one( $kind, $today, $limit ) ) {
			return true;
		}

		$this->usage->start_day( $kind, $today );
		if ( $this->usage->add_one( $kind, $today, $limit ) ) {
			return true;
		}
		$this->usage->mark_reached( $kind, $today );

		return false;
	}

	/** The answer to a signed-out app that has to wait for the next day. */
	public function refusal( string $kind ): Failure {
		$midnight = new DateTimeImmutable( Calendar::add( Calendar::today(), 1 ), wp_timezone() );
		$limit    = $this->limit( $kind );
		/* translators: 1: the name of a limit, such as devices, 2: a number. */
		$message = __( 'This site has reached its daily limit for %1$s (%2$d). Sign in, or try again tomorrow.', 'omobile' );

		return new Failure(
			'omobile_daily_limit',
			sprintf( $message, $kind, $limit ),
			429,
			array(
				'kind'        => $kind,
				'limit'       => $limit,
				'retry_after' => max( 1, min( self::LONGEST_WAIT_SECONDS, $midnight->getTimestamp() - Calendar::now() ) ),
			)
		);
	}

	/** @return list<DailyLimitShape> */
	public function all(): array {
		$today  = Calendar::today();
		$usage  = $this->usage->all();
		$limits = array();
		foreach ( $this->kinds() as $kind => $limit ) {
			$own        = $usage[ $kind ] ?? null;
			$reached_on = $own['reached_on'] ?? null;
			$is_recent  = null !== $reached_on && Calendar::days_between( $reached_on, $today ) < self::NOTICE_DAYS;
			$limits[]   = array(
				'kind'        => $kind,
				'limit'       => $limit->most,
				'consequence' => sprintf( $limit->consequence, number_format_i18n( $limit->most ) ),
				'used_today'  => $own && $today === $own['date'] ? $own['used'] : 0,
				'reached_on'  => $is_recent ? $reached_on : null,
			);
		}

		return $limits;
	}
}
