<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Tables\RemoteConfigTable;

/**
 * @internal
 * @phpstan-import-type ConfigValueInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ConfigValueShape from \OMobile\Runtime\Shapes
 */
final class RemoteConfig {
	public function __construct( private RemoteConfigTable $table ) {}

	/**
	 * @param ConfigValueInput $input
	 * @return ConfigValueShape
	 */
	public function save( array $input ): array {
		$input['value'] = TypedValue::checked( 'value', $input['type'], $input['value'] );

		return $this->table->save( $input );
	}
}
