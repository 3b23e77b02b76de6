<?php

declare( strict_types=1 );

namespace OMobile\ApiKeys;

use OMobile\Runtime\Time;
use OMobile\Tables\ApiKeysTable;

/**
 * A key is stored only as its hash.
 *
 * @internal
 * @phpstan-import-type Row from ApiKeysTable
 * @phpstan-import-type ApiKeyShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type NewKey from NewKeyLimits
 */
final class ApiKeyStore {
	public function __construct( private ApiKeysTable $table ) {}

	/** @param NewKey $settled */
	public function add( string $key, string $prefix, array $settled ): void {
		$stored = array(
			'prefix'       => $prefix,
			'key_hash'     => hash( 'sha256', $key ),
			'ip_whitelist' => implode( "\n", array_unique( $settled['ip_whitelist'] ) ),
		);

		$this->table->insert( $stored + $settled );
	}

	/** @return list<ApiKeyShape> */
	public function all(): array {
		return array_map( array( self::class, 'with_status' ), $this->table->all() );
	}

	/** @return ApiKeyShape|null */
	public function find( int $id ): ?array {
		$row = $this->table->find( compact( 'id' ) );

		return $row ? self::with_status( $row ) : null;
	}

	/** @return ApiKeyShape|null */
	public function find_by_key( string $key ): ?array {
		$row = $this->table->find( array( 'key_hash' => hash( 'sha256', $key ) ) );

		return $row ? self::with_status( $row ) : null;
	}

	/** @return list<int> The keys that this one made itself. */
	public function child_ids( int $parent_id ): array {
		return array_column( $this->table->all( compact( 'parent_id' ) ), 'id' );
	}

	/** @param 'last_used_at'|'revoked_at' $column */
	public function stamp( int $id, string $column ): void {
		$this->table->update( array( $column => Time::sql() ), compact( 'id' ) );
	}

	/**
	 * @param Row $row
	 * @return ApiKeyShape
	 */
	private static function with_status( array $row ): array {
		$row['status'] = match ( true ) {
			null !== $row['revoked_at'] => 'revoked',
			null !== $row['expires_at'] && $row['expires_at'] <= Time::iso( Time::sql() ) => 'expired',
			default => 'active',
		};

		$row['ip_whitelist'] = array_values( wp_parse_list( $row['ip_whitelist'] ) );
		unset( $row['revoked_at'] );

		return $row;
	}
}
