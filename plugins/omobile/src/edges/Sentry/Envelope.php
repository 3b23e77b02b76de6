<?php

declare( strict_types=1 );

namespace OMobile\Sentry;

use OMobile\Runtime\Failure;

/**
 * Sentry's wire format: a line of JSON, then for each item a line of JSON and a payload. The reader only
 * moves forward.
 *
 * @internal
 * @phpstan-type Item array{type: string, payload: array<array-key, mixed>}
 */
final class Envelope {
	private const MAX_ITEMS     = 100;
	private const MAX_EVENTS    = 10;
	private const HEADER_BYTES  = 16 * 1024;
	private const PAYLOAD_BYTES = 1024 * 1024;
	private const DEPTH         = 64;

	/** Attachments, traces, logs and whatever comes later are passed over. */
	private const WANTED = array( 'event', 'session', 'sessions' );

	/**
	 * @param array<array-key, mixed> $header
	 * @param list<Item>              $items
	 */
	private function __construct( public array $header, public array $items ) {}

	/** An item that cannot be read is left out. It is an error only if nothing else could be taken. */
	public static function parse( string $body ): self {
		$at     = 0;
		$header = self::json( self::line( $body, $at ), self::HEADER_BYTES ) ?? throw self::malformed( __( 'its first line is not a JSON object', 'omobile' ) );
		$items  = array();
		$fault  = null;
		$count  = 0;
		$room   = self::PAYLOAD_BYTES;

		while ( self::has_more( $body, $at ) ) {
			if ( ++$count > self::MAX_ITEMS ) {
				throw self::too_many();
			}
			$about  = self::json( self::line( $body, $at ), self::HEADER_BYTES );
			$length = $about['length'] ?? null;
			if ( ! is_string( $about['type'] ?? null ) || ( null !== $length && ( ! is_int( $length ) || $length < 0 || $length > strlen( $body ) - $at ) ) ) {
				/* translators: %d: an item's number. */
				$fault = self::malformed( sprintf( __( 'item %d has no type, or a length that does not fit', 'omobile' ), $count ) );
				break;
			}

			$bytes = null === $length ? self::line( $body, $at ) : substr( $body, $at, $length );
			$at   += $length ?? 0;
			if ( in_array( $about['type'], self::WANTED, true ) ) {
				$payload = self::json( $bytes, $room );
				if ( null === $payload ) {
					$fault = self::unreadable( $count, strlen( $bytes ) > $room );
					continue;
				}
				$room   -= strlen( $bytes );
				$items[] = array(
					'type'    => $about['type'],
					'payload' => $payload,
				);
			}
		}

		if ( count( array_diff( array_column( $items, 'type' ), array( 'session' ) ) ) > self::MAX_EVENTS ) {
			throw self::too_many();
		}

		return $fault && ! $items ? throw $fault : new self( $header, $items );
	}

	private static function has_more( string $body, int &$at ): bool {
		$at += strspn( $body, "\r\n", $at );

		return $at < strlen( $body );
	}

	private static function line( string $body, int &$at ): string {
		$end  = strpos( $body, "\n", $at );
		$line = substr( $body, $at, false === $end ? null : $end - $at );
		$at   = false === $end ? strlen( $body ) : $end + 1;

		return $line;
	}

	/** @return array<array-key, mixed>|null Null unless it is a JSON object within the limits. */
	private static function json( string $bytes, int $max_bytes ): ?array {
		if ( strlen( $bytes ) > $max_bytes || ! str_starts_with( ltrim( $bytes ), '{' ) ) {
			return null;
		}
		$decode = static fn( string $json ): ?array => json_decode( $json, true, self::DEPTH + 1, JSON_INVALID_UTF8_SUBSTITUTE );

		$decoded = $decode( $bytes );
		if ( null !== $decoded || JSON_ERROR_UTF16 !== json_last_error() ) {
			return $decoded;
		}

		// An SDK that shortens a message can leave half of an emoji, which PHP refuses.
		return $decode( (string) preg_replace( '/\\\\ud[89a-f][\da-f]{2}/i', '\\\\ufffd', $bytes ) );
	}

	private static function unreadable( int $number, bool $too_large ): Failure {
		if ( $too_large ) {
			/* translators: 1: an item's number, 2: a size, such as 1 MB. */
			$message = __( 'Item %1$d takes the envelope’s events and sessions over their limit of %2$s.', 'omobile' );
			$limit   = self::PAYLOAD_BYTES;

			return new Failure( 'omobile_body_too_large', sprintf( $message, $number, size_format( $limit ) ), 413, compact( 'limit' ) );
		}

		/* translators: 1: an item's number, 2: number of levels. */
		return self::malformed( sprintf( __( 'item %1$d is not a JSON object of at most %2$d levels', 'omobile' ), $number, self::DEPTH ) );
	}

	private static function too_many(): Failure {
		/* translators: 1: number of items, 2: number of events. */
		$message = __( 'An envelope may hold %1$d items, of which %2$d may be events or batches of sessions.', 'omobile' );

		return new Failure( 'omobile_batch_too_large', sprintf( $message, self::MAX_ITEMS, self::MAX_EVENTS ), 413 );
	}

	private static function malformed( string $reason ): Failure {
		/* translators: %s: what is wrong with it. */
		return new Failure( 'omobile_invalid_envelope', sprintf( __( 'The body is not a Sentry envelope: %s.', 'omobile' ), $reason ) );
	}
}
