<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Calendar\Calendar;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Time;

/** @internal */
final class Sessions {
	private const ATTEMPTS    = 10;
	private const CLOSE_BATCH = 200;

	public function __construct( private SessionStore $store, private ActiveDayStore $active_days, private Settings $settings ) {}

	/** @param string $session_id Empty to have one made. */
	public function start( Source $source, string $session_id, int $at ): Session {
		$session_id = '' === $session_id ? wp_generate_uuid4() : $session_id;
		$session    = $this->change( $source, $session_id, $at, static fn( Session $session ) => $session->start( $source, $at ) );
		$this->active_days->add( $source, array( (string) $session->date ) );

		return $session;
	}

	/** @param string $session_id Empty for the install's latest. */
	public function end( Source $source, string $session_id, int $at ): Session {
		if ( '' === $session_id ) {
			$session_id = $this->store->latest( $source->install_id, $at )->session_id ?? throw new Failure(
				'omobile_session_not_found',
				__( 'This install has no session to end. Start one first, or send its session_id.', 'omobile' ),
				404
			);
		}

		return $this->change( $source, $session_id, $at, static fn( Session $session ) => $session->end( $at ) );
	}

	/**
	 * Listens to `omobile_crash_reported`.
	 *
	 * @param array<string, mixed> $crash
	 */
	public function crash_reported( int $crash_id, array $crash ): void {
		if ( empty( $crash['fatal'] ) || ! empty( $crash['is_demo'] ) ) {
			return;
		}

		$at         = min( Calendar::now(), Time::timestamp( $crash['occurred_at'] ) );
		$session_id = SessionId::parse( $crash['session_id'] ) ?? $this->running( $crash['install_id'], $at );
		if ( null !== $session_id ) {
			$source = new Source( $crash['install_id'], 0, '', '' );
			$this->change( $source, $session_id, $at, fn( Session $session ) => $session->crash( $at, $this->timeout() ) );
		}
	}

	/** Returns whether it closed them all. */
	public function close_silent( Deadline $deadline ): bool {
		$since = Calendar::now() - $this->timeout();
		do {
			$silent = $this->store->silent( $since, self::CLOSE_BATCH );
			foreach ( $silent as $session ) {
				$session->time_out( $since );
				$this->store->save( $session );
			}
			$done = count( $silent ) < self::CLOSE_BATCH;
		} while ( ! $done && ! $deadline->passed() );

		return $done;
	}

	/**
	 * Applies a change to a session, which need not exist yet, and again if a parallel request got in between.
	 *
	 * @param callable(Session): mixed $change
	 */
	public function change( Source $source, string $session_id, int $at, callable $change ): Session {
		for ( $attempt = 0; $attempt < self::ATTEMPTS; $attempt++ ) {
			$session = $this->store->find( $source->install_id, $session_id ) ?? new Session( $source, $session_id, $at );
			$before  = get_object_vars( $session );
			$change( $session );
			if ( ( $session->id && get_object_vars( $session ) === $before ) || $this->store->save( $session ) ) {
				return $session;
			}
		}

		$message = __( 'Too many requests are changing this session at once. Try again.', 'omobile' );

		throw new Failure( 'omobile_session_busy', $message, 503, array( 'retry_after' => 1 ) );
	}

	/** The id of the session that the install was in at that moment. */
	private function running( string $install_id, int $at ): ?string {
		$session = '' === $install_id ? null : $this->store->latest( $install_id, $at );
		if ( ! $session ) {
			return null;
		}

		return $at <= ( Session::ENDED === $session->status ? $session->ended_at : $session->last_active_at + DAY_IN_SECONDS ) ? $session->session_id : null;
	}

	private function timeout(): int {
		return $this->settings->get( 'omobile_session_timeout_minutes' ) * MINUTE_IN_SECONDS;
	}
}
