<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Calendar\Calendar;

/**
 * One session. Its start, events, end and crash may arrive in any order, and more than once.
 *
 * @internal
 */
final class Session {
	public const OPEN      = 'open';
	public const ENDED     = 'ended';
	public const TIMED_OUT = 'timed_out';

	public int $id          = 0;
	public int $revision    = 0;
	public string $status   = self::OPEN;
	public ?string $date    = null;
	public ?int $started_at = null;
	public ?int $ended_at   = null;
	public bool $crashed    = false;

	public function __construct( public Source $source, public string $session_id, public int $last_active_at ) {}

	public function start( Source $source, int $at ): void {
		if ( null === $this->started_at ) {
			$this->source         = $source;
			$this->date           = Calendar::day( $at );
			$this->started_at     = $at;
			$this->last_active_at = max( $at, $this->last_active_at );
		}
	}

	/** The app's word replaces a time-out's guess, but not its own earlier word. */
	public function end( int $at ): void {
		if ( self::ENDED !== $this->status ) {
			$this->status   = self::ENDED;
			$this->ended_at = $at;
		}
	}

	/** A crash is often reported at the next launch, so it ends a session only if it came before a time-out. */
	public function crash( int $at, int $timeout ): void {
		$this->crashed = true;
		if ( $at <= $this->last_active_at + $timeout ) {
			$this->end( $at );
		}
	}

	public function time_out( int $silent_since ): void {
		if ( self::OPEN === $this->status && $this->last_active_at < $silent_since ) {
			$this->status   = self::TIMED_OUT;
			$this->ended_at = $this->last_active_at;
		}
	}

	/** Null while unknown. The cap keeps one wrong clock from swamping the mean. */
	public function seconds(): ?int {
		if ( null === $this->started_at || null === $this->ended_at || ( self::ENDED !== $this->status && $this->ended_at <= $this->started_at ) ) {
			return null;
		}

		return max( 0, min( DAY_IN_SECONDS, $this->ended_at - $this->started_at ) );
	}
}
