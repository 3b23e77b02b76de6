<?php

declare( strict_types=1 );

namespace OMobile\Sentry;

use OMobile\Crashes\Intake;
use OMobile\DailyLimits\DailyLimits;
use OMobile\Runtime\Rest\Body;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type GetSentryDsnOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type TakeSentryEnvelopeInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type TakeSentryEnvelopeOutput from \OMobile\Runtime\Shapes
 */
final class SentryRoutes {
	public function __construct( private Intake $intake, private Dsn $dsn, private DailyLimits $daily_limits ) {}

	/**
	 * @param TakeSentryEnvelopeInput $input
	 * @return TakeSentryEnvelopeOutput
	 */
	public function take( array $input, WP_REST_Request $request ): array {
		$envelope = Envelope::parse( Body::raw( $request ) );
		$header   = new Payload( $envelope->header );
		$event_id = $header->text( 'event_id' );
		$platform = self::platform( $header->text( 'sdk.name' ) . ' ' . $request->get_header( 'user-agent' ) );

		// Before anything is stored, so that a refused envelope is refused whole.
		if ( in_array( 'event', array_column( $envelope->items, 'type' ), true ) ) {
			$this->daily_limits->refuse_if_used_up( 'crash_reports' );
		}
		$installs = array_map( static fn( array $item ): string => Event::install_id( new Payload( $item['payload'] ) ), $envelope->items );
		foreach ( array_unique( array_filter( $installs ) ) as $install_id ) {
			$this->intake->enforce_rate( $install_id );
		}

		foreach ( $envelope->items as $item ) {
			if ( 'event' === $item['type'] ) {
				$this->intake->take( Event::report( new Payload( $item['payload'] ), $event_id ) );
				continue;
			}

			/**
			 * Fires for each session, or batch of session counts, that a Sentry SDK sent.
			 *
			 * @internal
			 * @param string                  $type    `session` or `sessions`.
			 * @param array<array-key, mixed> $payload As sent: nothing in it is checked.
			 * @param string                  $platform Empty unless the SDK's name tells it.
			 */
			do_action( 'omobile_sentry_session', $item['type'], $item['payload'], $platform );
		}

		return '' === $event_id ? array() : array( 'id' => $event_id );
	}

	/** @return GetSentryDsnOutput */
	public function dsn(): array {
		return array( 'dsn' => $this->dsn->get() );
	}

	/** @return GetSentryDsnOutput */
	public function replace_dsn(): array {
		$this->dsn->replace();

		return $this->dsn();
	}

	/** A session does not say which system it ran on. */
	private static function platform( string $sdk ): string {
		return match ( true ) {
			str_contains( $sdk, 'sentry.cocoa' ) => 'ios',
			str_contains( $sdk, 'sentry.java.android' ) => 'android',
			str_contains( $sdk, 'sentry.javascript.browser' ) => 'web',
			default => '',
		};
	}
}
