<?php

declare( strict_types=1 );

namespace OMobile\Settings;

use OMobile\Runtime\Settings;

/**
 * @internal
 * @phpstan-import-type ListSettingsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SaveSettingsInput from \OMobile\Runtime\Shapes
 */
final class SettingsRoutes {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param SaveSettingsInput $input
	 * @return ListSettingsOutput
	 */
	public function save( array $input ): array {
		$this->settings->save( $input );

		return $this->settings->fields();
	}
}
