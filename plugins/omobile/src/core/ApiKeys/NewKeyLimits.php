<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

use OMobile\Runtime\AddressRange;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Time;

/**
 * A key that is made by a key gets its parent's limits, and may ask only for tighter ones.
 * Its scope needs no check: only the highest scope can make keys.
 *
 * @internal
 * @phpstan-import-type ApiKeyShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type CreateApiKeyInput from \OMobile\Runtime\Shapes
 * @phpstan-type NewKey array{name: string, scope: string, rate_limit: int, ip_whitelist: list<string>, expires_at: ?string, parent_id: ?int}
 */
final class NewKeyLimits {
	private const DEFAULT_RATE = 120;

	/**
	 * @param CreateApiKeyInput $input
	 * @param ApiKeyShape|null  $parent_key Null when a user or WP-CLI makes the key.
	 * @return NewKey
	 */
	public static function settle( array $input, ?array $parent_key ): array {
		return array(
			'name'         => $input['name'],
			'scope'        => $input['scope'],
			'rate_limit'   => self::rate( $input['rate_limit'] ?? null, $parent_key['rate_limit'] ?? 0 ),
			'ip_whitelist' => self::addresses( $input['ip_whitelist'], $parent_key['ip_whitelist'] ?? array() ),
			'expires_at'   => self::expiry( $input['expires_at'] ?? null, $parent_key['expires_at'] ?? null ),
			'parent_id'    => $parent_key['id'] ?? null,
		);
	}

	/** 0 means no limit. */
	private static function rate( ?int $asked, int $most ): int {
		if ( ! $most ) {
			return $asked ?? self::DEFAULT_RATE;
		}
		if ( 0 === $asked || $asked > $most ) {
			/* translators: %d: requests a minute. */
			$message = __( 'rate_limit must be from 1 to %d, the limit of the key that you are using.', 'omobile' );

			throw Failure::invalid( 'rate_limit', sprintf( $message, $most ) );
		}

		return $asked ?? min( self::DEFAULT_RATE, $most );
	}

	/**
	 * An empty list means any address.
	 *
	 * @param list<string> $asked
	 * @param list<string> $allowed
	 * @return list<string>
	 */
	private static function addresses( array $asked, array $allowed ): array {
		foreach ( $asked as $range ) {
			if ( $allowed && ! self::is_covered( $range, $allowed ) ) {
				/* translators: 1: an IP address or range, 2: a list of them. */
				$message = __( 'ip_whitelist has %1$s, which is outside the addresses of the key that you are using: %2$s.', 'omobile' );

				throw Failure::invalid( 'ip_whitelist', sprintf( $message, $range, implode( ', ', $allowed ) ) );
			}
		}

		return $asked ? $asked : $allowed;
	}

	/** @param list<string> $allowed */
	private static function is_covered( string $range, array $allowed ): bool {
		$inner = AddressRange::parse( $range );
		foreach ( $allowed as $outer ) {
			if ( $inner && AddressRange::parse( $outer )?->covers( $inner ) ) {
				return true;
			}
		}

		return false;
	}

	/**
	 * @param string|null $asked      As the database stores it, like the result. Null means never.
	 * @param string|null $latest_iso In ISO 8601.
	 */
	private static function expiry( ?string $asked, ?string $latest_iso ): ?string {
		$latest = null === $latest_iso ? null : Time::sql( (int) strtotime( $latest_iso ) );
		if ( null === $asked ) {
			return $latest;
		}
		if ( $asked <= Time::sql() ) {
			throw Failure::invalid( 'expires_at', __( 'expires_at is in the past. Choose a later time, or leave it out.', 'omobile' ) );
		}
		if ( null !== $latest && $asked > $latest ) {
			/* translators: %s: a date and time. */
			$message = __( 'expires_at is after %s, when the key that you are using expires. Choose an earlier time, or leave it out.', 'omobile' );

			throw Failure::invalid( 'expires_at', sprintf( $message, $latest_iso ) );
		}

		return $asked;
	}
}
