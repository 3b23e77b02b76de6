<?php

declare( strict_types=1 );

namespace OMobile\Config;

/**
 * @internal
 * @phpstan-import-type ConfigValueInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ConfigValueShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeleteConfigValueInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListConfigValuesOutput from \OMobile\Runtime\Shapes
 */
final class RemoteConfigRoutes {
	public function __construct( private RemoteConfig $config, private RemoteConfigStore $store ) {}

	/** @return ListConfigValuesOutput */
	public function index(): array {
		return $this->store->all();
	}

	/**
	 * @param ConfigValueInput $input
	 * @return ConfigValueShape
	 */
	public function save( array $input ): array {
		return $this->config->save( $input );
	}

	/** @param DeleteConfigValueInput $input */
	public function delete( array $input ): void {
		$this->config->delete( $input['key'] );
	}
}
