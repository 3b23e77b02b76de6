<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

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
	public const PREFIX = 'omk_';

	public function __construct( private ApiKeyStore $store, private ClientAddress $address, private RateLimitStore $limits ) {}

	/**
	 * @param CreateApiKeyInput $input
	 * @return CreateApiKeyOutput
	 */
	public function create( array $input ): array {
		if ( isset( $input['expires_at'] ) && $input['expires_at'] <= Time::sql() ) {
			throw Failure::invalid( 'expires_at', __( 'expires_at is in the past. Choose a later time, or leave it out.', 'omobile' ) );
		}
		$digits = bin2hex( random_bytes( 20 ) );
		$key    = self::PREFIX . $digits;

		$this->store->add( $key, substr( $digits, 0, 8 ), $input );
		$created = $this->store->find_by_key( $key ) ?? throw self::missing();
		Change::made( 'api_key', $created['id'], null, $created );

		return $created + array( 'key' => $key );
	}

	public function revoke( int $id ): void {
		$before = $this->store->find( $id ) ?? throw self::missing();
		if ( 'revoked' !== $before['status'] ) {
			$this->store->stamp( $id, 'revoked_at' );
			Change::did( 'api_key', 'revoked', $id, $before, $this->store->find( $id ) );
		}
	}

	/** @return ApiKeyShape */
	public function verify( string $key ): array {
		$found = $this->store->find_by_key( $key );
		if ( ! $found || 'revoked' === $found['status'] ) {
			throw new Failure( 'omobile_key_invalid', __( 'This API key is unknown or was revoked. Create another on OMobile’s API Keys tab.', 'omobile' ), 401 );
		}
		if ( 'expired' === $found['status'] ) {
			throw new Failure( 'omobile_key_expired', __( 'This API key has expired. Create another on OMobile’s API Keys tab.', 'omobile' ), 401 );
		}

		$address = $this->address->get();
		if ( $found['ip_whitelist'] && ! array_filter( $found['ip_whitelist'], static fn( string $range): bool => (bool) AddressRange::parse( $range )?->contains( $address ) ) ) {
			/* translators: %s: an IP address. */
			throw new Failure( 'omobile_key_address', sprintf( __( 'This API key may not be used from %s. Use an address on its list, or another key.', 'omobile' ), $address ), 403 );
		}

		return $found;
	}

	/** @param ApiKeyShape $key */
	public function count_use( array $key ): void {
		if ( $key['rate_limit'] ) {
			$this->limits->enforce( "key:{$key['id']}", $key['rate_limit'], MINUTE_IN_SECONDS );
		}
		if ( (string) $key['last_used_at'] < Time::iso( Time::sql( time() - MINUTE_IN_SECONDS ) ) ) {
			$this->store->stamp( $key['id'], 'last_used_at' );
		}
	}

	private static function missing(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no API key with this id.', 'omobile' ), 404 );
	}
}
