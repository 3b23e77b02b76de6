<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Audit\Change;
use OMobile\Runtime\Failure;

/**
 * @internal
 * @phpstan-import-type ConfigValueInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ConfigValueShape from \OMobile\Runtime\Shapes
 */
final class RemoteConfig {
	public function __construct( private RemoteConfigStore $store ) {}

	/**
	 * @param ConfigValueInput $input
	 * @return ConfigValueShape
	 */
	public function save( array $input ): array {
		$input['value'] = TypedValue::checked( 'value', $input['type'], $input['value'] );

		$before = $this->store->find( $input['key'] );
		$this->store->save( $input );
		$after = $this->get( $input['key'] );
		Change::made( 'remote_config', $input['key'], $before, $after );

		return $after;
	}

	public function delete( string $key ): void {
		$before = $this->get( $key );
		$this->store->delete( $key );
		Change::made( 'remote_config', $key, $before, null );
	}

	/** @return ConfigValueShape */
	private function get( string $key ): array {
		return $this->store->find( $key ) ?? throw new Failure( 'omobile_not_found', __( 'There is no remote-config value with this key. Keys are case-sensitive.', 'omobile' ), 404 );
	}
}
