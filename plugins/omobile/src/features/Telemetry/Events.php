<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Calendar\Calendar;
use OMobile\DailyLimits\KnownNames;
use OMobile\Runtime\Failure;
use OMobile\Runtime\TransactionStore;

/**
 * Takes in batches of events.
 *
 * @internal
 * @phpstan-import-type SendEventsOutput from \OMobile\Runtime\Shapes
 */
final class Events {
	private const BATCH_LENGTH = 500;

	public function __construct(
		private EventStore $store,
		private SessionStore $sessions,
		private ActiveDayStore $active_days,
		private KnownNames $names,
	) {}

	/** @return SendEventsOutput */
	public function receive( Source $source, mixed $batch ): array {
		if ( ! is_array( $batch ) ) {
			throw Failure::invalid( 'events', __( 'events must be a list, such as [{"name": "product_view"}].', 'omobile' ) );
		}
		if ( count( $batch ) > self::BATCH_LENGTH ) {
			/* translators: %d: a number. */
			$message = __( 'A batch may have at most %d events. Send these in several.', 'omobile' );

			throw new Failure( 'omobile_batch_too_long', sprintf( $message, self::BATCH_LENGTH ), 413, array( 'limit' => self::BATCH_LENGTH ) );
		}

		$events   = array();
		$rejected = array();
		foreach ( array_values( $batch ) as $index => $sent ) {
			try {
				$events[] = Event::from_app( $sent );
			} catch ( Failure $fault ) {
				$rejected[] = array(
					'index'   => $index,
					'code'    => $fault->error_code,
					'message' => $fault->getMessage(),
				);
			}
		}
		$accepted = $events ? $this->record( ...$this->within_daily_limits( $source, $events ) ) : 0;

		return array(
			'accepted'   => $accepted,
			'duplicates' => count( $events ) - $accepted,
			'rejected'   => $rejected,
		);
	}

	/**
	 * @param non-empty-list<Event> $events
	 * @return array{Source, non-empty-list<Event>} The same, with "other" for each new name that the day has no room for.
	 */
	private function within_daily_limits( Source $source, array $events ): array {
		$refused = $this->names->admit(
			array(
				'versions'    => array( $source->app_version ),
				'event_names' => array_column( $events, 'name' ),
				'screens'     => array_column( $events, 'screen' ),
			)
		);
		if ( ! $refused ) {
			return array( $source, $events );
		}

		$names   = array_fill_keys( $refused['event_names'] ?? array(), KnownNames::OTHER );
		$screens = array_fill_keys( $refused['screens'] ?? array(), KnownNames::OTHER );
		foreach ( $events as $event ) {
			$event->name   = $names[ $event->name ] ?? $event->name;
			$event->screen = $screens[ $event->screen ] ?? $event->screen;
		}

		return array( isset( $refused['versions'] ) ? $source->with_version( KnownNames::OTHER ) : $source, $events );
	}

	/**
	 * @param non-empty-list<Event> $events
	 * @return int How many were new.
	 */
	private function record( Source $source, array $events ): int {
		$zone        = wp_timezone();
		$days        = array();
		$last_active = array();
		foreach ( $events as $event ) {
			$days[ $event->at ] ??= Calendar::day( $event->at, $zone );
			if ( '' !== $event->session_id ) {
				$last_active[ $event->session_id ] = max( $event->at, $last_active[ $event->session_id ] ?? 0 );
			}
		}

		return TransactionStore::run(
			function () use ( $source, $days, $last_active, $events ): int {
				// The events go last: the other writes can be repeated, so a request that fails here can be too.
				$this->active_days->add( $source, array_values( array_unique( $days ) ) );
				$this->sessions->note_activity( $source, $last_active );

				return $this->store->add( $source, $events, $days );
			}
		);
	}
}
