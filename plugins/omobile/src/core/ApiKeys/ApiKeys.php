<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

use OMobile\Access\Authentication;
use OMobile\Access\Bearer;
use OMobile\Access\Caller;
use OMobile\Audit\Change;
use OMobile\Runtime\AddressRange;
use OMobile\Runtime\ClientAddress;
use OMobile\Runtime\Failure;
use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type ApiKeyShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type CreateApiKeyInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type CreateApiKeyOutput from \OMobile\Runtime\Shapes
 */
final class ApiKeys {
	/** Each costs a query on every use of the key. */
	private const MOST_ANCESTORS = 4;

	public function __construct(
		private ApiKeyStore $store,
		private Authentication $authentication,
		private ClientAddress $address,
		private RateLimitStore $limits,
	) {}

	/**
	 * @param CreateApiKeyInput $input
	 * @return CreateApiKeyOutput
	 */
	public function create( array $input ): array {
		$parent_id  = $this->authentication->current_key()['id'] ?? null;
		$parent_key = null === $parent_id ? null : $this->get( $parent_id );
		if ( $parent_key && count( $this->ancestors( $parent_key ) ) >= self::MOST_ANCESTORS ) {
			/* translators: %d: a number. */
			$message = __( 'A line of keys that made each other can be %d long, and this key is its last. Use an earlier one.', 'omobile' );

			throw new Failure( 'omobile_key_depth', sprintf( $message, self::MOST_ANCESTORS + 1 ), 403 );
		}
		$digits = bin2hex( random_bytes( 20 ) );
		$key    = Bearer::KEY_PREFIX . $digits;

		$this->store->add( $key, substr( $digits, 0, 8 ), NewKeyLimits::settle( $input, $parent_key ) );
		$created = $this->store->find_by_key( $key ) ?? throw self::missing();
		Change::made( 'api_key', $created['id'], null, $created );

		return $created + array( 'key' => $key );
	}

	public function revoke( int $id ): void {
		$before = $this->get( $id );
		if ( 'revoked' !== $before['status'] ) {
			$this->store->stamp( $id, 'revoked_at' );
			Change::did( 'api_key', 'revoked', $id, $before, $this->store->find( $id ) );
		}
		foreach ( $this->store->child_ids( $id ) as $child_id ) {
			$this->revoke( $child_id );
		}
	}

	public function identify( ?Caller $caller, string $bearer ): Caller {
		try {
			$key       = $this->verify( $bearer );
			$ancestors = $this->ancestors( $key );
		} catch ( Failure $refusal ) {
			return new Caller( refusal: $refusal );
		}

		return new Caller( key: $key, count_use: fn() => $this->count_use( $key, $ancestors ) );
	}

	/** @return ApiKeyShape */
	private function get( int $id ): array {
		return $this->store->find( $id ) ?? throw self::missing();
	}

	/** @return ApiKeyShape */
	private function verify( string $key ): array {
		$found = $this->store->find_by_key( $key );
		if ( ! $found || 'revoked' === $found['status'] ) {
			$message = __( 'This API key is unknown or was revoked. Create another on OMobile’s API Keys tab.', 'omobile' );

			throw new Failure( 'omobile_key_invalid', $message, 401 );
		}
		if ( 'expired' === $found['status'] ) {
			throw new Failure( 'omobile_key_expired', __( 'This API key has expired. Create another on OMobile’s API Keys tab.', 'omobile' ), 401 );
		}

		$address = $this->address->get();
		$has_it  = static fn( string $range ): bool => (bool) AddressRange::parse( $range )?->contains( $address );
		if ( $found['ip_whitelist'] && ! array_filter( $found['ip_whitelist'], $has_it ) ) {
			/* translators: %s: an IP address. */
			$message = __( 'This API key may not be used from %s. Use an address on its list, or another key.', 'omobile' );

			throw new Failure( 'omobile_key_address', sprintf( $message, $address ), 403 );
		}

		return $found;
	}

	/**
	 * The key that made this one, the key that made that, and so on. Throws if one has ended:
	 * revoking misses a key that is made in the same instant.
	 *
	 * @param ApiKeyShape $key
	 * @return list<ApiKeyShape>
	 */
	private function ancestors( array $key ): array {
		if ( null === $key['parent_id'] ) {
			return array();
		}
		$parent_key = $this->store->find( $key['parent_id'] );
		if ( ! $parent_key || 'active' !== $parent_key['status'] ) {
			$message = __( 'This API key ended with the key that made it. Create another on OMobile’s API Keys tab.', 'omobile' );

			throw new Failure( 'omobile_key_invalid', $message, 401 );
		}

		return array( $parent_key, ...$this->ancestors( $parent_key ) );
	}

	/**
	 * A request counts for the key's ancestors too, or making keys would get round a limit.
	 *
	 * @param ApiKeyShape       $key
	 * @param list<ApiKeyShape> $ancestors
	 */
	private function count_use( array $key, array $ancestors ): void {
		foreach ( array( $key, ...$ancestors ) as $counted ) {
			if ( $counted['rate_limit'] ) {
				$this->limits->enforce( "key:{$counted['id']}", $counted['rate_limit'], MINUTE_IN_SECONDS );
			}
		}
		if ( (string) $key['last_used_at'] < Time::iso( Time::sql( time() - MINUTE_IN_SECONDS ) ) ) {
			$this->store->stamp( $key['id'], 'last_used_at' );
		}
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no API key with this id.', 'omobile' ), 404 );
	}
}
