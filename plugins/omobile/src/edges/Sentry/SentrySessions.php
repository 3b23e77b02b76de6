<?php

declare( strict_types=1 );

namespace OMobile\Sentry;

use OMobile\Analytics\RollupStore;
use OMobile\Calendar\Calendar;
use OMobile\DailyLimits\KnownNames;
use OMobile\DailyLimits\UsedUp;
use OMobile\Devices\DeviceFacts;
use OMobile\Devices\DeviceStore;
use OMobile\Devices\Version;
use OMobile\Runtime\Failure;
use OMobile\Telemetry\ActiveDayStore;
use OMobile\Telemetry\ReportedTime;
use OMobile\Telemetry\Session;
use OMobile\Telemetry\SessionId;
use OMobile\Telemetry\Sessions;
use OMobile\Telemetry\Source;

/**
 * Records the sessions that Sentry SDKs report. What cannot be read is dropped: an SDK would only send it again.
 *
 * @internal
 */
final class SentrySessions {
	private const MOST_AGGREGATES = 100;
	private const LARGEST_COUNT   = 100_000;

	public function __construct(
		private Sessions $sessions,
		private ActiveDayStore $active_days,
		private DeviceStore $devices,
		private RollupStore $rollup,
		private KnownNames $names,
	) {}

	/**
	 * Listens to `omobile_sentry_session`.
	 *
	 * @param array<array-key, mixed> $payload
	 */
	public function receive( string $type, array $payload ): void {
		// A 429 would make the SDK hold back its crashes too.
		if ( UsedUp::today( 'sessions' ) ) {
			return;
		}
		$version = $this->names->version( self::version( $payload['attrs']['release'] ?? null ) );
		$source  = new Source( '', 0, self::platform(), $version );

		if ( 'session' === $type ) {
			$this->one( $source, $payload );
		} elseif ( is_array( $payload['aggregates'] ?? null ) ) {
			foreach ( array_filter( array_slice( $payload['aggregates'], 0, self::MOST_AGGREGATES ), 'is_array' ) as $counts ) {
				$this->aggregate( $source, $counts );
			}
		}
	}

	/** @param array<array-key, mixed> $update */
	private function one( Source $source, array $update ): void {
		$session_id = SessionId::parse( $update['sid'] ?? null );
		$started_at = self::moment( $update['started'] ?? null );
		if ( null === $session_id || null === $started_at ) {
			return;
		}

		// An SDK's own id for a device would count that device a second time, so only ours is taken.
		$install_id = SessionId::parse( $update['did'] ?? null );
		$device     = null === $install_id ? null : $this->devices->release_of( $install_id );
		if ( $device ) {
			$source->platform = '' === $source->platform ? $device['platform'] : $source->platform;
			$this->active_days->add( new Source( (string) $install_id, 0, $source->platform, $source->app_version ), array( Calendar::day( $started_at ) ) );
		}

		$status  = $update['status'] ?? 'ok';
		$last_at = is_numeric( $update['duration'] ?? null )
			? $started_at + (int) round( max( 0, min( DAY_IN_SECONDS, (float) $update['duration'] ) ) )
			: self::moment( $update['timestamp'] ?? null ) ?? $started_at;
		$this->sessions->change(
			$source,
			$session_id,
			$started_at,
			static function ( Session $session ) use ( $source, $started_at, $status, $last_at ): void {
				$session->start( $source, $started_at );
				$session->last_active_at = max( $last_at, $session->last_active_at );
				$session->crashed        = $session->crashed || 'crashed' === $status;
				if ( 'ok' !== $status ) {
					$session->end( $last_at );
				}
			}
		);
	}

	/** @param array<array-key, mixed> $counts */
	private function aggregate( Source $source, array $counts ): void {
		$started_at = self::moment( $counts['started'] ?? null );
		$count      = static fn( string $status ): int => is_int( $counts[ $status ] ?? null ) ? max( 0, min( self::LARGEST_COUNT, $counts[ $status ] ) ) : 0;
		$sessions   = array_sum( array_map( $count, array( 'exited', 'errored', 'unhandled', 'abnormal', 'crashed' ) ) );

		if ( $sessions && null !== $started_at ) {
			$this->rollup->add_sessions( Calendar::day( $started_at ), $source->platform, $source->app_version, $sessions, $count( 'crashed' ) );
		}
	}

	/** A session does not name its platform, but the native SDK that sends it names itself. */
	private static function platform(): string {
		$sdk = sanitize_text_field( wp_unslash( $_SERVER['HTTP_USER_AGENT'] ?? '' ) );

		return match ( true ) {
			str_starts_with( $sdk, 'sentry.cocoa' ) => 'ios',
			str_starts_with( $sdk, 'sentry.java.android' ) => 'android',
			default => '',
		};
	}

	/** Mobile SDKs name a release com.example.app@2.1.0+45. */
	private static function version( mixed $release ): string {
		$version = is_string( $release ) ? DeviceFacts::version( trim( (string) preg_replace( '/^.*@|\+.*/s', '', substr( $release, 0, 250 ) ) ) ) : '';

		return strlen( $version ) <= 50 && preg_match( '//u', $version ) && null !== Version::key( $version ) ? $version : '';
	}

	private static function moment( mixed $given ): ?int {
		try {
			return null === $given ? null : ReportedTime::parse( $given );
		} catch ( Failure $unreadable ) {
			return null;
		}
	}
}
