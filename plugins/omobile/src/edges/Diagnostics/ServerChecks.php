<?php

declare( strict_types=1 );

namespace OMobile\Diagnostics;

use OMobile\Auth\Secret;
use OMobile\Outbound\Client;
use OMobile\Push\Credentials\DriverStatus;
use OMobile\Runtime\Manifest;

/**
 * What the plugin needs of its host and its owner.
 *
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 */
final class ServerChecks {
	private const CRON_LATE_SECONDS = 600;
	private const SECRET_BYTES      = 32;

	public function __construct( private Secret $secret, private DriverStatus $drivers ) {}

	/**
	 * Whatever runs WP-Cron moves each job to its next time, so lateness tells for system cron too.
	 *
	 * @return FindingShape
	 */
	public function cron(): array {
		$times = array_map( 'wp_next_scheduled', array_keys( Manifest::get( 'jobs' ) ) );
		if ( in_array( false, $times, true ) ) {
			return Finding::critical( 'cron', __( 'Some background jobs are not scheduled', 'omobile' ), __( 'Another plugin or a restored backup has removed them.', 'omobile' ), self::repair_remedy() );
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

	/** @return FindingShape */
	public function http2(): array {
		return self::judge_curl( Client::is_available(), Client::has_http2() );
	}

	/** @return FindingShape */
	public static function judge_curl( bool $has_curl, bool $has_http2 ): array {
		if ( $has_http2 ) {
			return Finding::good( 'http2', __( 'cURL has HTTP/2', 'omobile' ), __( 'Every push provider can be used, APNs included.', 'omobile' ) );
		}

		return Finding::warning(
			'http2',
			$has_curl ? __( 'cURL lacks HTTP/2', 'omobile' ) : __( 'PHP has no usable cURL', 'omobile' ),
			__( 'Apple accepts pushes only over HTTP/2, so the APNs driver cannot send.', 'omobile' ),
			__( 'Ask your host for PHP’s cURL extension with HTTP/2, or reach iPhones through FCM or Expo.', 'omobile' )
		);
	}

	/** @return FindingShape */
	public function secret(): array {
		$secret = $this->secret->get();
		// Length alone would pass a repeated character, or an example that was copied from a manual.
		if ( strlen( $secret ) >= self::SECRET_BYTES && count( count_chars( $secret, 1 ) ) >= 10 && ! preg_match( '/secret|password|change.?me|unique phrase/i', $secret ) ) {
			return Finding::good(
				'secret',
				__( 'The signing secret is strong', 'omobile' ),
				$this->secret->is_constant() ? __( 'It is set by OMOBILE_JWT_SECRET in wp-config.php.', 'omobile' ) : __( 'It is stored in the database, and never shown or sent.', 'omobile' )
			);
		}

		return Finding::critical(
			'secret',
			__( 'The signing secret is weak', 'omobile' ),
			__( 'It is shorter than 32 characters or easy to guess. Whoever guesses it can forge tokens.', 'omobile' ),
			$this->secret->is_constant() ? __( 'Remove OMOBILE_JWT_SECRET from wp-config.php, or set it to the output of: openssl rand -hex 32', 'omobile' ) : __( 'Replace it on OMobile’s Auth tab.', 'omobile' )
		);
	}

	/** @return FindingShape */
	public function push_drivers(): array {
		$troubled = $this->drivers->troubled();
		if ( ! $troubled ) {
			return Finding::good( 'push_drivers', __( 'No push provider is held up', 'omobile' ), __( 'None has refused its credentials.', 'omobile' ) );
		}

		return Finding::critical(
			'push_drivers',
			__( 'A push provider cannot send', 'omobile' ),
			implode( ' ', array_map( static fn( array $driver ): string => "{$driver['label']}: {$driver['problem']}", $troubled ) ),
			__( 'Correct its credentials, or resume it, under Providers on OMobile’s Push tab.', 'omobile' )
		);
	}

	public static function repair_remedy(): string {
		return __( 'Press Repair on OMobile’s Diagnostics tab, or run: wp omobile repair', 'omobile' );
	}
}
