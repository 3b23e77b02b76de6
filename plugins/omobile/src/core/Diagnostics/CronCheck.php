<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Runtime\Manifest;

/**
 * Whether the background jobs run.
 *
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 */
final class CronCheck {
	private const CRON_LATE_SECONDS = 600;

	/**
	 * Whatever runs WP-Cron moves each job to its next time, so lateness tells for system cron too.
	 *
	 * @return FindingShape
	 */
	public function run(): array {
		$times = array_map( 'wp_next_scheduled', array_keys( Manifest::get( 'jobs' ) ) );
		if ( in_array( false, $times, true ) ) {
			return Finding::critical(
				'cron',
				__( 'Some background jobs are not scheduled', 'omobile' ),
				__( 'Another plugin or a restored backup has removed them.', 'omobile' ),
				Finding::repair_remedy()
			);
		}

		$first = (int) min( array( time(), ...$times ) );
		if ( $first < time() - self::CRON_LATE_SECONDS ) {
			$cause = defined( 'DISABLE_WP_CRON' ) && constant( 'DISABLE_WP_CRON' )
				? __( 'DISABLE_WP_CRON is set, and nothing else runs the jobs.', 'omobile' )
				: __( 'WP-Cron runs only when someone visits, and needs loopback requests.', 'omobile' );

			return Finding::critical(
				'cron',
				__( 'Background jobs have stalled', 'omobile' ),
				/* translators: 1: a length of time, 2: a sentence with the likely cause. */
				sprintf( __( 'They are %1$s late, so pushes and webhooks wait. %2$s', 'omobile' ), human_time_diff( $first ), $cause ),
				/* translators: %s: a URL. */
				sprintf( __( 'Have your host’s cron request this address every minute: %s', 'omobile' ), site_url( 'wp-cron.php' ) )
			);
		}

		return Finding::good( 'cron', __( 'Background jobs are on time', 'omobile' ), __( 'None is more than 10 minutes late.', 'omobile' ) );
	}
}
