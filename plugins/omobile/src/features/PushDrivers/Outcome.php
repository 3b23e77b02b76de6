<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

use OMobile\Outbound\Response;

/**
 * What a provider's answer means for one message.
 *
 * @internal
 */
final class Outcome {
	public const SENT = 'sent';
	/** It left and no answer came, so another try could show it twice. */
	public const UNKNOWN = 'unknown';
	/** This message may work later. */
	public const RETRY = 'retry';
	/** The same, after a wait that may be meant for this device or for all. */
	public const THROTTLED = 'throttled';
	/** The same, if our credentials were refused for this device only. */
	public const DENIED = 'denied';
	/** The same, but the whole driver should rest until then. */
	public const WAIT = 'wait';
	/** Our bearer token has run out: get another, and try again at once. */
	public const STALE = 'stale';
	/** This message will never work. */
	public const REFUSED = 'refused';
	/** The same, and the device's token is dead. */
	public const DEAD = 'dead';
	/** The same, but the fault may be this token's or the site's settings'. */
	public const SUSPECT = 'suspect';
	/** Nothing can be sent until the owner acts: pause, and keep this message. */
	public const BLOCKED = 'blocked';

	/** Expo's id for a message whose receipt comes later. */
	public ?string $ticket = null;
	/** When APNs saw a token die. */
	public ?int $dead_since = null;

	/**
	 * @param self::* $kind
	 * @param int $wait The fewest seconds before another try.
	 * @param string $detail For the owner. It never holds a credential.
	 */
	public function __construct( public string $kind, public string $reason = '', public int $wait = 0, public string $detail = '' ) {}

	/** A provider's error code, made fit to store, or else the HTTP status. */
	public static function reason( mixed $code, int $status ): string {
		return is_string( $code ) && preg_match( '/^[\w.-]{1,64}$/D', $code ) ? $code : "HTTP_{$status}";
	}

	public static function unanswered( Response $response ): self {
		return match ( true ) {
			$response->turned_away => new self( self::RETRY, 'TurnedAway' ),
			$response->transmitted => new self( self::UNKNOWN, 'NoAnswer', 0, $response->error ),
			default => new self( self::WAIT, 'Unreachable', 0, $response->error ),
		};
	}

	public function is( string ...$kinds ): bool {
		return in_array( $this->kind, $kinds, true );
	}

	public function explain(): string {
		return trim( Reasons::explain( $this->reason ) . " {$this->detail}" );
	}
}
